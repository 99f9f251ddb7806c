; RUN ARGUMENTS runs P.COM, with its error stream sent to the file ERR and its status written to the file STATUS.
; DOSBox's own shell can do neither. The status is 255 if the program has left interrupt 0 changed.
; With CTRL_C defined, the program's first read is interrupted as DOS would do it; DOSBox knows no Ctrl-C.
        cpu     8086
        org     0x100
        mov     sp, top
        mov     bx, 64                  ; keep 1 KB, and give the rest of memory back
        mov     ah, 0x4A
        int     0x21
        mov     dx, errors
        call    create
        mov     cx, 2
        mov     ah, 0x46                ; make handle 2 a copy of it
        int     0x21
        mov     ax, 0x3500
        int     0x21
        mov     [divide], es
%ifdef CTRL_C
        mov     ax, 0x3521
        int     0x21
        mov     [dos], bx
        mov     [dos+2], es
        mov     dx, onCall
        mov     ax, 0x2521
        int     0x21
%endif
        push    cs
        pop     es
        mov     [block+4], cs
        mov     [block+8], cs
        mov     [block+12], cs
        mov     bx, block
        mov     dx, program
        mov     ax, 0x4B00
        int     0x21
        mov     ah, 0x4D
        int     0x21
        mov     [block], al
        mov     ax, 0x3500
        int     0x21
        mov     ax, es
        cmp     ax, [divide]
        je      .report
        mov     byte [block], 255
.report:
        mov     dx, status
        call    create
        mov     dx, block
        mov     cx, 1
        mov     ah, 0x40
        int     0x21
%ifdef CTRL_C
        lds     dx, [dos]
        mov     ax, 0x2521
        int     0x21
%endif
        int     0x20

onCall: cmp     ah, 0x3F
        jne     .onward
        clc
        int     0x23                    ; a handler sets CF to end the program
        mov     ax, 0x4C82
        jc      .onward
        mov     ax, 0x4C00
.onward:
        jmp     far [cs:dos]

create: xor     cx, cx
        mov     ah, 0x3C
        int     0x21
        mov     bx, ax
        ret

program: db     "P.COM", 0
errors: db      "ERR", 0
status: db      "STATUS", 0
block:  dw      0, 0x80, 0, 0x5C, 0, 0x6C, 0
divide: dw      0
dos:    dw      0, 0
top     equ     1024
