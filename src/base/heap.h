#pragma once

/* Lets the allocator keep freed memory for the next evaluation, which would otherwise spend much
 * of its time getting the same pages back from the system. Call it first in main. */
void lam_heap_init(void);
