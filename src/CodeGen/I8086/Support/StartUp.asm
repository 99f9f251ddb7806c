; How a DOS program starts and fails. Of the files in this folder, a program gets only the parts that it names.
;
; All segment registers hold the one segment of a .COM program. From low addresses to high it has
;   DOS's own 256 bytes | code | constants | variables | heap -> ... <- stack
; Arguments are pushed from left to right, and the callee pops them. A result is in AX, DX:AX or ST0. A call keeps
; only BP.
;
; The code generator defines dos.program, dos.fail (Runtime.Fail), and dos.variables and dos.heap, between which the
; variables lie. These files are read by InstructionReader, which knows little more of NASM than they use.

RESERVE      equ 1536 ; the stack below stack.limit, for the library and for the report of an overflow
HEADROOM     equ 2560 ; what the heap leaves of the stack, the reserve included
ZERO_DIVISOR equ 6    ; a Runtime.Kind

stack.limit:
        resb    2
dos.heapEnd:
        resb    2
dos.oldDivideHandler:
        resb    4

_start:
        fninit ; without WAIT, since a program that uses no reals needs no 8087
        cld
        mov     ax, 0x4C03
        cmp     sp, dos.heap+RESERVE
        jae     .roomy
        int     0x21
.roomy:
        mov     di, dos.variables
        mov     cx, dos.heap
        sub     cx, di
        xor     ax, ax
        rep stosb
        mov     [dos.heapEnd], di
        add     di, RESERVE
        mov     [stack.limit], di
        fldcw   word [real.toNearest]
        mov     ax, 0x3500
        int     0x21
        mov     [dos.oldDivideHandler], bx
        mov     [dos.oldDivideHandler+2], es
        mov     ax, cs
        mov     es, ax
        mov     dx, dos.onBreak
        mov     ax, 0x2523
        int     0x21
        mov     dx, dos.onDivideError
        mov     ax, 0x2500
        int     0x21
        xor     bp, bp
        call    dos.program

; DOS calls this for Ctrl-C, and ends the program if it returns with CF set. DOS itself puts interrupt 23h back.
dos.onBreak:
        call    dos.restoreDivideHandler
        stc
        retf

; Destroys DS.
dos.restoreDivideHandler:
        mov     ax, cs
        mov     ds, ax
        mov     dx, [dos.oldDivideHandler]
        mov     ds, [dos.oldDivideHandler+2]
        mov     ax, 0x2500
        int     0x21
        ret

dos.onDivideError:
        sti
        xor     si, si
        mov     ax, ZERO_DIVISOR
        jmp     fail.cardinals

; Call Runtime.Fail with the site in SI and the values in AX, BX and CX.
fail.integers:
        push    si
        cwd
        push    dx
        push    ax
        xchg    ax, bx
        cwd
        push    dx
        push    ax
        xchg    ax, cx
        cwd
        push    dx
        push    ax
        call    dos.fail

fail.cardinals:
        push    si
        xor     dx, dx
        push    dx
        push    ax
        push    dx
        push    bx
        push    dx
        push    cx
        call    dos.fail
