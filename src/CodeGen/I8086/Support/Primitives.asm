; The procedures of lib/internal/Primitives.def, over DOS's interrupt 21h. DOS sets CF for a failure.

Primitives.Read:
        mov     ah, 0x3F
        jmp     dos.transfer

Primitives.Write:
        mov     ah, 0x40
        jmp     dos.transfer

; (handle, buffer, count). Writing 0 bytes would cut the file, and a count must fit an INTEGER.
dos.transfer:
        mov     si, sp
        mov     bx, [si+6]
        mov     dx, [si+4]
        mov     cx, [si+2]
        test    cx, cx
        jns     .counted
        mov     cx, 0x7FFF
.counted:
        jcxz    .nothing
        mov     di, ax
        int     0x21
        jb      .failed
        cmp     di, 0x4000 ; a full disk takes no bytes, but is no failure to DOS
        jb      .done
        test    ax, ax
        jne     .done
.failed:
        mov     cx, -1
.nothing:
        mov     ax, cx
.done:
        ret     6

Primitives.Open:
        mov     si, sp
        mov     dx, [si+4]
        mov     bx, [si+2]
        mov     ax, 0x3D00
        test    bx, bx
        je      .open
        cmp     bx, 3
        je      .create
        mov     al, 2
.open:
        int     0x21
        jae     .done
        cmp     bx, 2
        jne     .failed
        cmp     ax, 2
        jne     .failed
.create:
        mov     ah, 0x3C
        xor     cx, cx
        int     0x21
        jae     .done
.failed:
        call    dos.nameFailure
.done:
        ret     4

Primitives.Remove:
        mov     si, sp
        mov     dx, [si+2]
        mov     ah, 0x41
        int     0x21
        jb      .failed
        xor     ax, ax
        ret     2
.failed:
        call    dos.nameFailure
        ret     2

; DOS's errors 2 and 3 are NoSuchFile, and 5 is NoPermission.
dos.nameFailure:
        mov     dx, ax
        mov     ax, -2
        cmp     dx, 5
        je      .done
        inc     ax
        shr     dx, 1
        cmp     dx, 1
        je      .done
        mov     ax, -3
.done:
        ret

Primitives.Close:
        mov     si, sp
        mov     bx, [si+2]
        mov     ah, 0x3E
        int     0x21
        ret     2

Primitives.Seek:
        mov     si, sp
        mov     bx, [si+8]
        mov     cx, [si+6]
        mov     dx, [si+4]
        mov     al, [si+2]
        mov     ah, 0x42
        int     0x21
        jae     .done
        mov     ax, -1
        cwd
.done:
        ret     8

Primitives.IsTerminal:
        mov     si, sp
        mov     bx, [si+2]
        mov     ax, 0x4400
        int     0x21
        mov     ax, 0
        jb      .done
        shl     dl, 1 ; the top bit marks a device
        adc     ax, ax
.done:
        ret     2

; The heap may grow until it comes near the stack.
Primitives.Grow:
        mov     si, sp
        mov     di, [dos.heapEnd]
        mov     cx, [si+2]
        xor     ax, ax
        cmp     [si+4], ax
        jne     .done
        add     di, 7
        and     di, -8
        mov     dx, di
        add     dx, cx
        jb      .done
        mov     bx, si
        sub     bx, HEADROOM
        jb      .done
        cmp     dx, bx
        ja      .done
        mov     [dos.heapEnd], dx
        add     dx, RESERVE
        mov     [stack.limit], dx
        push    di
        rep stosb
        pop     ax
.done:
        ret     4

Primitives.Exit:
        mov     si, sp
        mov     bl, [si+2]
        call    dos.restoreDivideHandler
        mov     al, bl
        mov     ah, 0x4C
        int     0x21

dos.programName:
        resb    128

; The command line lies at 81h, after its length. Blanks part its words, and are overwritten with 0C.
Primitives.Argument:
        mov     si, sp
        mov     dx, [si+2]
        test    dx, dx
        je      .name
        mov     si, 0x81
        mov     bl, [0x80]
        and     bx, 0x7F
        add     bx, si
        mov     byte [bx], 0
        xor     di, di
        mov     cl, 0 ; the character before
.next:
        cmp     si, bx
        jae     .found
        lodsb
        cmp     al, 32
        ja      .letter
        mov     al, 0
        mov     [si-1], al
        jmp     .seen
.letter:
        test    cl, cl
        jne     .seen
        dec     dx
        jne     .seen
        lea     di, [si-1]
.seen:
        mov     cl, al
        jmp     .next
.found:
        mov     ax, di
        ret     2
.name: ; it follows the environment's strings, an empty one and a count
        mov     ds, [0x2C]
        xor     si, si
.skip:
        inc     si
        cmp     word [si-1], 0
        jne     .skip
        add     si, 3
        mov     di, dos.programName
        mov     ax, di
        mov     cx, 127
        rep movsb
        mov     cx, cs
        mov     ds, cx
        ret     2

; The ticks since midnight.
Primitives.Clock:
        mov     ah, 0
        int     0x1A
        mov     ax, dx
        mov     dx, cx
        ret

Primitives.EndsLinesWithCrLf:
        mov     ax, 1
        ret

Primitives.SquareRoot:
        mov     si, sp
        wait
        fld     qword [si+2]
        wait
        fsqrt
        ret     8

Primitives.Move:
        mov     bx, sp
        mov     di, [bx+8]
        mov     si, [bx+6]
        mov     cx, [bx+2]
        call    bytes.move
        ret     8

; Copies CX bytes from SI to DI, which may overlap.
bytes.move:
        cmp     di, si
        jbe     .copy
        add     si, cx
        add     di, cx
        dec     si
        dec     di
        std
.copy:
        rep movsb
        cld
        ret

Primitives.Fill:
        mov     bx, sp
        mov     di, [bx+8]
        mov     al, [bx+6]
        mov     cx, [bx+2]
        rep stosb
        ret     8

; Follows the chain of frames. Each has the site of its current call below BP, which is 0 in the library.
Primitives.ActiveCalls:
        mov     si, sp
        mov     di, [si+4]
        mov     bx, bp
        xor     cx, cx
.next:
        test    bx, bx
        je      .done
        mov     ax, [bx-2]
        mov     bx, [bx]
        test    ax, ax
        je      .next
        inc     cx
        cmp     cx, [si+2]
        ja      .next
        stosw
        jmp     .next
.done:
        mov     ax, cx
        ret     4

; What takes its place in optimised code.
Primitives.NoActiveCalls:
        xor     ax, ax
        ret     4

Primitives.Resume:
        mov     si, sp
        mov     bx, [si+2]
        mov     bp, [bx]
        mov     sp, [bx+2]
        jmp     word [bx+4]
