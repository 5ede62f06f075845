# The two things that the C twins cannot say in C.
    .globl _start, system_call

_start:
    .option push
    .option norelax
    la gp, __global_pointer$
    .option pop
    tail start

system_call:
    mv a7, a3
    ecall
    ret
