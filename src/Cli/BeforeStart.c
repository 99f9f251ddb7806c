// Linked into the native file on Linux. Under `ulimit -v`, .NET can fail without a word before any C# has run, so
// this runs first.
#include <malloc.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

enum { LeastMegabytes = 160, UsageStatus = 2 };

__attribute__((constructor)) static void SuitLimitOnAddressSpace(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return;
    if (limit.rlim_cur >> 20 < LeastMegabytes)
    {
        fputs("minic: out of memory: under 'ulimit -v', give it at least 200 MB\n", stderr);
        _exit(UsageStatus);
    }

#ifdef M_ARENA_MAX
    // Otherwise the C library reserves 64 MB for each thread.
    mallopt(M_ARENA_MAX, 1);
#endif
}
