# Registers
#   zero  always 0             ra      return address
#   sp    stack pointer        a0-a7   arguments and results
#   t0-t6 a call may change    s0-s11  a call must keep

.data
text:   .string "Ceiba\n"
table:  .word 4, 8, 15              # also .byte .half .zero

.text
main:
    li   t0, 6                      # a constant
    la   t1, table                  # an address
    lw   t2, 4(t1)                  # load; also lb lbu lh lhu
    sw   t0, 0(t1)                  # store; also sb sh
    add  t2, t2, t0                 # sub mul div rem and or xor
    slli t2, t2, 1                  # srli srai addi andi ori slti
loop:
    addi t0, t0, -1
    bgt  t0, zero, loop             # beq bne blt bge ble; j always
    mv   a0, t2
    call twice                      # sets ra

# System calls: the number in a7, the argument in a0
    li   a7, 1                      # print an integer
    ecall
    li   a0, 32
    li   a7, 11                     # print a character
    ecall
    la   a0, text
    li   a7, 4                      # print a string
    ecall
    li   a7, 10                     # exit; 93 exits with code a0
    ecall

twice:
    addi sp, sp, -16                # the stack grows downwards
    sw   ra, 12(sp)                 # needed if it calls another
    add  a0, a0, a0
    lw   ra, 12(sp)
    addi sp, sp, 16
    ret
