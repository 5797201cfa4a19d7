// HiGHS 1.12 calls puts with a debug line when it repairs a MILP solution, whatever output_flag
// says. Redirecting standard output would also swallow what other threads print, so the library's
// own import of puts is pointed at a function that does nothing. No other library is touched.
#pragma once

#if defined(__GLIBC__) && defined(__LP64__)
#include <dlfcn.h>
#include <link.h>

#include <cstring>

inline int discardLine(const char*) { return 0; }

inline void silence(void* library) {
  link_map* map = nullptr;
  if (dlinfo(library, RTLD_DI_LINKMAP, &map) != 0) return;
  Elf64_Xword tags[DT_NUM] = {};
  for (const Elf64_Dyn* entry = map->l_ld; entry->d_tag != DT_NULL; entry++) {
    // A library linked with "-z now" has a read-only table of imports.
    if (entry->d_tag == DT_BIND_NOW || (entry->d_tag == DT_FLAGS_1 && entry->d_un.d_val & DF_1_NOW)) {
      return;
    }
    if (entry->d_tag > 0 && entry->d_tag < DT_NUM) tags[entry->d_tag] = entry->d_un.d_val;
  }
  // The loader has made the three addresses absolute on the supported platforms.
  if (tags[DT_FLAGS] & DF_BIND_NOW || tags[DT_PLTREL] != DT_RELA || tags[DT_JMPREL] < map->l_addr) {
    return;
  }
  auto* imports = reinterpret_cast<const Elf64_Rela*>(tags[DT_JMPREL]);
  auto* symbols = reinterpret_cast<const Elf64_Sym*>(tags[DT_SYMTAB]);
  auto* names = reinterpret_cast<const char*>(tags[DT_STRTAB]);
  for (size_t k = 0; k < tags[DT_PLTRELSZ] / sizeof(Elf64_Rela); k++) {
    if (std::strcmp(names + symbols[ELF64_R_SYM(imports[k].r_info)].st_name, "puts") == 0) {
      *reinterpret_cast<int (**)(const char*)>(map->l_addr + imports[k].r_offset) = discardLine;
    }
  }
}
#else
inline void silence(void*) {}
#endif
