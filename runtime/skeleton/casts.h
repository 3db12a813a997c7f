/* What even the header's code may use. */

#ifndef YY_CAST
#ifdef __cplusplus
#define YY_CAST(yye_type, yye_operand) static_cast<yye_type>(yye_operand)
#define YY_REINTERPRET_CAST(yye_type, yye_operand) reinterpret_cast<yye_type>(yye_operand)
#else
#define YY_CAST(yye_type, yye_operand) ((yye_type)(yye_operand))
#define YY_REINTERPRET_CAST(yye_type, yye_operand) ((yye_type)(yye_operand))
#endif
#endif
#ifndef YY_NULLPTR
#if !defined __cplusplus
#define YY_NULLPTR ((void *)0)
#elif __cplusplus >= 201103L
#define YY_NULLPTR nullptr
#else
#define YY_NULLPTR 0
#endif
#endif
