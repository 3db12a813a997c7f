// Trees of arithmetic. An operation owns its operands.
#ifndef TREE_NODE_HPP
#define TREE_NODE_HPP

#include <functional>
#include <memory>
#include <ostream>

class Node
{
  public:
    virtual ~Node() = default;
    virtual double value() const = 0;

    // An operation that is itself an operand is printed in parentheses.
    virtual void print(std::ostream &out, bool is_operand) const = 0;
};

inline std::ostream &operator<<(std::ostream &out, const Node &node)
{
    node.print(out, false);
    return out;
}

class Number : public Node
{
  public:
    explicit Number(double number) : number_(number)
    {
    }

    double value() const override
    {
        return number_;
    }

    void print(std::ostream &out, bool /*is_operand*/) const override
    {
        out << number_;
    }

  private:
    double number_;
};

template <char sign, class Function> class Operation : public Node
{
  public:
    Operation(Node *left, Node *right) : left_(left), right_(right)
    {
    }

    double value() const override
    {
        return Function()(left_->value(), right_->value());
    }

    void print(std::ostream &out, bool is_operand) const override
    {
        out << (is_operand ? "(" : "");
        left_->print(out, true);
        out << sign;
        right_->print(out, true);
        out << (is_operand ? ")" : "");
    }

  private:
    std::unique_ptr<Node> left_;
    std::unique_ptr<Node> right_;
};

using Add = Operation<'+', std::plus<double>>;
using Subtract = Operation<'-', std::minus<double>>;
using Multiply = Operation<'*', std::multiplies<double>>;

#endif
