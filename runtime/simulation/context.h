/* Running many threads' code on one of them. */
#ifndef SIMULATION_CONTEXT_H
#define SIMULATION_CONTEXT_H

struct context {
  void *stack_pointer;
  void *thread_pointer; /* where its thread-local variables are */
};

/* A context with the calling thread's thread-local variables, which will call `entry` on the stack
 * that ends at `stack_top`. `entry` must not return. */
void make_context(struct context *context, char *stack_top, void (*entry)(void));
/* Saves the running context in `from`, and continues `to`. */
void switch_context(struct context *from, const struct context *to);

#endif
