/* Makes the kernel refuse this process a service, as a container or an old kernel does. */
#ifndef TEST_KERNEL_H
#define TEST_KERNEL_H

/* These skip the test where seccomp is not to be had, as under qemu-user. */
void refuse_membarrier(void);
void refuse_huge_pages(void);
void refuse_pinning(void);

#endif
