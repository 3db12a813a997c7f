cmake_minimum_required(VERSION 3.10)
project(sum C)

find_package(eland 0.1 REQUIRED)
eland_target(Sum sum.ll sum.tab.c)

add_executable(sum main.c ${ELAND_Sum_OUTPUTS})
target_include_directories(sum PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
