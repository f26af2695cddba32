cmake_minimum_required(VERSION 3.25)
project(example CXX)

# With -DANTSTICK_FROM=<git URL or folder> the library is built along with this project. Otherwise it must be installed.
if(ANTSTICK_FROM)
  include(FetchContent)
  if(IS_DIRECTORY ${ANTSTICK_FROM})
    FetchContent_Declare(antstick SOURCE_DIR ${ANTSTICK_FROM})
  else()
    FetchContent_Declare(antstick GIT_REPOSITORY ${ANTSTICK_FROM} GIT_TAG main)
  endif()
  FetchContent_MakeAvailable(antstick)
else()
  find_package(antstick REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE antstick::solver)
