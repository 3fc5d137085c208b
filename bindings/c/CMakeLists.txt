# The C core, as a component of ESP-IDF, or as the target `lcdtext` for the Pico SDK and others.
if(NOT ESP_PLATFORM)
  cmake_minimum_required(VERSION 3.13)
  project(lcdtext C)
endif()

file(GLOB_RECURSE sources "${CMAKE_CURRENT_LIST_DIR}/src/lcdtext/*.c")

if(ESP_PLATFORM)
  idf_component_register(SRCS ${sources} INCLUDE_DIRS src)
else()
  add_library(lcdtext STATIC ${sources})
  target_include_directories(lcdtext PUBLIC src)
  set_target_properties(lcdtext PROPERTIES C_STANDARD 99)
endif()
