/* A switch saves the callee-saved registers, and changes the stack and the thread pointer. So
 * compiled code finds its own thread-local variables, hh_local above all, at no extra cost. It
 * takes some tens of nanoseconds, where handing over between kernel threads takes microseconds. */
#include "context.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Pushes the registers, stores the stack pointer in *save, loads `load` and pops them. */
void hh_switch_stacks(void **save, void *load) __attribute__((visibility("hidden")));

#define BEGIN_SWITCH_STACKS                                                                        \
  ".pushsection .text\n.p2align 4\n.globl hh_switch_stacks\n.hidden hh_switch_stacks\n"            \
  ".type hh_switch_stacks, %function\nhh_switch_stacks:\n"
#define END_SWITCH_STACKS "ret\n.size hh_switch_stacks, .-hh_switch_stacks\n.popsection\n"

#if defined(__x86_64__)
#include <asm/prctl.h>
#include <sys/auxv.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Six registers, the address to return to, and the return address of `entry`. */
enum { FRAME_WORDS = 8, ENTRY_WORD = 6 };
/* In AT_HWCAP2, since Linux 5.9: a program may write the thread pointer itself. */
enum { MAY_WRITE_FS_BASE = 1 << 1 };

__asm__(BEGIN_SWITCH_STACKS "push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15\n"
                            "mov %rsp, (%rdi); mov %rsi, %rsp\n"
                            "pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp\n" //
        END_SWITCH_STACKS);

static bool may_write_fs_base;

static void probe_processor(void) {
  may_write_fs_base = getauxval(AT_HWCAP2) & MAY_WRITE_FS_BASE;
}

static void *thread_pointer(void) {
  void *pointer;
  __asm__ volatile("mov %%fs:0, %0" : "=r"(pointer));
  return pointer;
}

static void set_thread_pointer(void *pointer) {
  if (may_write_fs_base)
    __asm__ volatile("wrfsbase %0" : : "r"(pointer) : "memory");
  else
    syscall(SYS_arch_prctl, ARCH_SET_FS, pointer);
}

#else

/* x19 to x30, of which the last is the address to return to, and d8 to d15. */
enum { FRAME_WORDS = 20, ENTRY_WORD = 11 };

__asm__(BEGIN_SWITCH_STACKS
        "sub sp, sp, #160\n"
        "stp x19, x20, [sp]; stp x21, x22, [sp, #16]; stp x23, x24, [sp, #32]\n"
        "stp x25, x26, [sp, #48]; stp x27, x28, [sp, #64]; stp x29, x30, [sp, #80]\n"
        "stp d8, d9, [sp, #96]; stp d10, d11, [sp, #112]\n"
        "stp d12, d13, [sp, #128]; stp d14, d15, [sp, #144]\n"
        "mov x2, sp; str x2, [x0]; mov sp, x1\n"
        "ldp x19, x20, [sp]; ldp x21, x22, [sp, #16]; ldp x23, x24, [sp, #32]\n"
        "ldp x25, x26, [sp, #48]; ldp x27, x28, [sp, #64]; ldp x29, x30, [sp, #80]\n"
        "ldp d8, d9, [sp, #96]; ldp d10, d11, [sp, #112]\n"
        "ldp d12, d13, [sp, #128]; ldp d14, d15, [sp, #144]\n"
        "add sp, sp, #160\n" END_SWITCH_STACKS);

static void probe_processor(void) {}

static void *thread_pointer(void) {
  void *pointer;
  __asm__ volatile("mrs %0, tpidr_el0" : "=r"(pointer));
  return pointer;
}

static void set_thread_pointer(void *pointer) {
  __asm__ volatile("msr tpidr_el0, %0" : : "r"(pointer) : "memory");
}

#endif

__attribute__((constructor)) static void prepare_switches(void) {
  probe_processor();
}

void make_context(struct context *context, char *stack_top, void (*entry)(void)) {
  uintptr_t *frame = (uintptr_t *)((uintptr_t)stack_top & ~(uintptr_t)15) - FRAME_WORDS;
  memset(frame, 0, FRAME_WORDS * sizeof *frame);
  frame[ENTRY_WORD] = (uintptr_t)entry;
  *context = (struct context){frame, thread_pointer()};
}

void switch_context(struct context *from, const struct context *to) {
  from->thread_pointer = thread_pointer();
  set_thread_pointer(to->thread_pointer);
  hh_switch_stacks(&from->stack_pointer, to->stack_pointer);
}
