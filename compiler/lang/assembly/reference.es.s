# Registros
#   zero  siempre 0            ra      dirección de retorno
#   sp    puntero de pila      a0-a7   argumentos y resultados
#   t0-t6 temporales           s0-s11  una llamada los conserva

.data
text:   .string "Ceiba\n"
table:  .word 4, 8, 15              # también .byte .half .zero

.text
main:
    li   t0, 6                      # una constante
    la   t1, table                  # una dirección
    lw   t2, 4(t1)                  # carga; también lb lbu lh lhu
    sw   t0, 0(t1)                  # guarda; también sb sh
    add  t2, t2, t0                 # sub mul div rem and or xor
    slli t2, t2, 1                  # srli srai addi andi ori slti
loop:
    addi t0, t0, -1
    bgt  t0, zero, loop             # beq bne blt bge ble; j siempre
    mv   a0, t2
    call twice                      # escribe en ra

# Llamadas al sistema: el número en a7 y el argumento en a0
    li   a7, 1                      # imprime un entero
    ecall
    li   a0, 32
    li   a7, 11                     # imprime un carácter
    ecall
    la   a0, text
    li   a7, 4                      # imprime una cadena
    ecall
    li   a7, 10                     # termina; 93, con el código de a0
    ecall

twice:
    addi sp, sp, -16                # la pila crece hacia abajo
    sw   ra, 12(sp)                 # hace falta si llama a otra
    add  a0, a0, a0
    lw   ra, 12(sp)
    addi sp, sp, 16
    ret
