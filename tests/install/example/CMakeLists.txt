cmake_minimum_required(VERSION 3.25)
project(Orders LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(Fixtura REQUIRED)

add_executable(tst_orders tst_orders.cpp)
set_target_properties(tst_orders PROPERTIES AUTOMOC ON)
target_link_libraries(tst_orders PRIVATE Fixtura::Fixtura Qt6::Test)
