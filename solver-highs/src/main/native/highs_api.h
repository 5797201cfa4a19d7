// The part of the HiGHS C API that the shim uses, bound by name from a library chosen at run time.
#pragma once

#include <dlfcn.h>

#include <stdexcept>
#include <string>

// The leading field of HighsCallbackDataIn, the only one that is written.
struct CallbackInput {
  int user_interrupt;
};
using Callback = void (*)(int, const char*, const void*, CallbackInput*, void*);

constexpr int kError = -1;
constexpr int kFeasible = 2;
constexpr int kInterruptCallbacks[] = {1, 2, 6};  // simplex, interior point, MILP

#define HIGHS_FUNCTIONS(F)                                                                       \
  F(const char*, version, void)                                                                  \
  F(void*, create, void)                                                                         \
  F(void, destroy, void*)                                                                        \
  F(int, getSizeofHighsInt, const void*)                                                         \
  F(int, setStringOptionValue, void*, const char*, const char*)                                  \
  F(int, setDoubleOptionValue, void*, const char*, double)                                       \
  F(int, setCallback, void*, Callback, void*)                                                    \
  F(int, startCallback, void*, int)                                                              \
  F(int, addCols, void*, int, const double*, const double*, const double*, int, const int*,      \
    const int*, const double*)                                                                   \
  F(int, addRows, void*, int, const double*, const double*, int, const int*, const int*,         \
    const double*)                                                                               \
  F(int, deleteRowsBySet, void*, int, const int*)                                                \
  F(int, changeColsBoundsBySet, void*, int, const int*, const double*, const double*)            \
  F(int, changeRowsBoundsBySet, void*, int, const int*, const double*, const double*)            \
  F(int, changeColsCostBySet, void*, int, const int*, const double*)                             \
  F(int, changeColsIntegralityByRange, void*, int, int, const int*)                              \
  F(int, changeCoeff, void*, int, int, double)                                                   \
  F(int, clearSolver, void*)                                                                     \
  F(int, zeroAllClocks, const void*)                                                             \
  F(int, run, void*)                                                                             \
  F(int, getModelStatus, const void*)                                                            \
  F(int, getNumCol, const void*)                                                                 \
  F(int, getNumRow, const void*)                                                                 \
  F(int, getIntInfoValue, const void*, const char*, int*)                                        \
  F(int, getDoubleInfoValue, const void*, const char*, double*)                                  \
  F(double, getObjectiveValue, const void*)                                                      \
  F(int, getSolution, const void*, double*, double*, double*, double*)                           \
  F(int, getDualRay, const void*, int*, double*)

struct HighsApi {
#define DECLARE(result, name, ...) result (*name)(__VA_ARGS__);
  HIGHS_FUNCTIONS(DECLARE)
#undef DECLARE

  explicit HighsApi(void* library) {
#define BIND(result, name, ...) name = reinterpret_cast<decltype(name)>(find(library, "Highs_" #name));
    HIGHS_FUNCTIONS(BIND)
#undef BIND
    if (getSizeofHighsInt(nullptr) != sizeof(int)) {
      throw std::runtime_error("it was built with 64-bit integers, and 32-bit ones are needed");
    }
  }

 private:
  static void* find(void* library, const char* name) {
    void* function = dlsym(library, name);
    if (function == nullptr) throw std::runtime_error(std::string("it has no function ") + name);
    return function;
  }
};
