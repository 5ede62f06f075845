/* For a process under qemu: picolibc's own script is for a board with flash memory. */
ENTRY(_start)
SECTIONS {
    . = 0x10000;
    .text : { *(.text*) *(.rodata*) }
    . = ALIGN(0x1000);
    .data : { *(.data*) __global_pointer$ = . + 0x800; *(.srodata*) *(.sdata*) }
    .bss : { *(.sbss*) *(.bss*) }
}
