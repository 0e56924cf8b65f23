//go:build !purego

#include "textflag.h"

// Vector versions of the kernels in kernel.go. Every width is a multiple of 8.

#define REWIND MOVQ SI, AX; MOVQ DX, BX; MOVQ R10, R11
#define TERM(offset, sum) VMULPS offset(BX), Y8, Y9; VADDPS Y9, sum, sum
#define NEXT LEAQ (AX)(R8*4), AX; LEAQ (BX)(R9*4), BX; DECQ R11
#define ADVANCE(n) ADDQ $(4*n), DI; ADDQ $(4*n), DX; SUBQ $n, CX
#define SPLAT(bits, x, y) MOVL $bits, AX; VMOVD AX, x; VBROADCASTSS x, y

// func mulAddAVX2(out *float32, width int, x *float32, xStride int, w *float32, wStride, count int)
// It keeps 64, 32 or 8 sums in registers while it runs down the rows.
TEXT ·mulAddAVX2(SB), NOSPLIT, $0-56
	MOVQ out+0(FP), DI
	MOVQ width+8(FP), CX
	MOVQ x+16(FP), SI
	MOVQ xStride+24(FP), R8
	MOVQ w+32(FP), DX
	MOVQ wStride+40(FP), R9
	MOVQ count+48(FP), R10

block64:
	CMPQ CX, $64
	JLT  block32
	VMOVUPS 0(DI), Y0
	VMOVUPS 32(DI), Y1
	VMOVUPS 64(DI), Y2
	VMOVUPS 96(DI), Y3
	VMOVUPS 128(DI), Y4
	VMOVUPS 160(DI), Y5
	VMOVUPS 192(DI), Y6
	VMOVUPS 224(DI), Y7
	REWIND

row64:
	VBROADCASTSS (AX), Y8
	TERM(0, Y0)
	TERM(32, Y1)
	TERM(64, Y2)
	TERM(96, Y3)
	TERM(128, Y4)
	TERM(160, Y5)
	TERM(192, Y6)
	TERM(224, Y7)
	NEXT
	JNZ row64
	VMOVUPS Y0, 0(DI)
	VMOVUPS Y1, 32(DI)
	VMOVUPS Y2, 64(DI)
	VMOVUPS Y3, 96(DI)
	VMOVUPS Y4, 128(DI)
	VMOVUPS Y5, 160(DI)
	VMOVUPS Y6, 192(DI)
	VMOVUPS Y7, 224(DI)
	ADVANCE(64)
	JMP block64

block32:
	CMPQ CX, $32
	JLT  block8
	VMOVUPS 0(DI), Y0
	VMOVUPS 32(DI), Y1
	VMOVUPS 64(DI), Y2
	VMOVUPS 96(DI), Y3
	REWIND

row32:
	VBROADCASTSS (AX), Y8
	TERM(0, Y0)
	TERM(32, Y1)
	TERM(64, Y2)
	TERM(96, Y3)
	NEXT
	JNZ row32
	VMOVUPS Y0, 0(DI)
	VMOVUPS Y1, 32(DI)
	VMOVUPS Y2, 64(DI)
	VMOVUPS Y3, 96(DI)
	ADVANCE(32)
	JMP block32

block8:
	CMPQ CX, $8
	JLT  done
	VMOVUPS 0(DI), Y0
	REWIND

row8:
	VBROADCASTSS (AX), Y8
	TERM(0, Y0)
	NEXT
	JNZ row8
	VMOVUPS Y0, 0(DI)
	ADVANCE(8)
	JMP block8

done:
	VZEROUPPER
	RET

// func addAVX2(out, x *float32, width int)
TEXT ·addAVX2(SB), NOSPLIT, $0-24
	MOVQ out+0(FP), DI
	MOVQ x+8(FP), DX
	MOVQ width+16(FP), CX

loop:
	VMOVUPS (DI), Y0
	VADDPS  (DX), Y0, Y0
	VMOVUPS Y0, (DI)
	ADVANCE(8)
	JGT loop
	VZEROUPPER
	RET

// func squashAVX2(v *float32, width int)
TEXT ·squashAVX2(SB), NOSPLIT, $0-16
	MOVQ v+0(FP), DI
	MOVQ width+8(FP), CX
	SPLAT(0xC0400000, X4, Y4) // -3
	SPLAT(0x40400000, X5, Y5) // 3
	SPLAT(0x41D80000, X6, Y6) // 27
	SPLAT(0x41100000, X7, Y7) // 9

loop:
	VMAXPS  (DI), Y4, Y0
	VMINPS  Y5, Y0, Y0
	VMULPS  Y0, Y0, Y1
	VADDPS  Y6, Y1, Y2
	VMULPS  Y2, Y0, Y0
	VMULPS  Y7, Y1, Y1
	VADDPS  Y6, Y1, Y1
	VDIVPS  Y1, Y0, Y0
	VMOVUPS Y0, (DI)
	ADVANCE(8)
	JGT loop
	VZEROUPPER
	RET

// func rectifyAVX2(v *float32, width int)
TEXT ·rectifyAVX2(SB), NOSPLIT, $0-16
	MOVQ   v+0(FP), DI
	MOVQ   width+8(FP), CX
	VXORPS Y1, Y1, Y1

loop:
	VMOVUPS (DI), Y0
	VMAXPS  Y1, Y0, Y0
	VMOVUPS Y0, (DI)
	ADVANCE(8)
	JGT loop
	VZEROUPPER
	RET

#define GATE(tanh) VMULPS (tanh)(AX*4), Y4, Y0; VADDPS Y4, Y0, Y0

// func addGatedAVX2(out, gates, x *float32, width int)
TEXT ·addGatedAVX2(SB), NOSPLIT, $0-32
	MOVQ out+0(FP), DI
	MOVQ gates+8(FP), SI
	MOVQ x+16(FP), DX
	MOVQ width+24(FP), CX
	SPLAT(0x3F000000, X4, Y4) // 0.5
	XORQ AX, AX

loop:
	GATE(SI)
	VMULPS  (DX)(AX*4), Y0, Y0
	VADDPS  (DI)(AX*4), Y0, Y0
	VMOVUPS Y0, (DI)(AX*4)
	ADDQ    $8, AX
	CMPQ    AX, CX
	JLT     loop
	VZEROUPPER
	RET

// func blendAVX2(out, gates, from, to *float32, width int)
TEXT ·blendAVX2(SB), NOSPLIT, $0-40
	MOVQ out+0(FP), DI
	MOVQ gates+8(FP), SI
	MOVQ from+16(FP), BX
	MOVQ to+24(FP), DX
	MOVQ width+32(FP), CX
	SPLAT(0x3F000000, X4, Y4) // 0.5
	XORQ AX, AX

loop:
	GATE(SI)
	VMOVUPS (DX)(AX*4), Y1
	VSUBPS  (BX)(AX*4), Y1, Y1
	VMULPS  Y1, Y0, Y0
	VADDPS  (BX)(AX*4), Y0, Y0
	VMOVUPS Y0, (DI)(AX*4)
	ADDQ    $8, AX
	CMPQ    AX, CX
	JLT     loop
	VZEROUPPER
	RET

// func addProductAVX2(out, a, b *float32, width int)
TEXT ·addProductAVX2(SB), NOSPLIT, $0-32
	MOVQ out+0(FP), DI
	MOVQ a+8(FP), SI
	MOVQ b+16(FP), DX
	MOVQ width+24(FP), CX

loop:
	VMOVUPS (SI), Y0
	VMULPS  (DX), Y0, Y0
	VADDPS  (DI), Y0, Y0
	VMOVUPS Y0, (DI)
	ADDQ    $32, SI
	ADVANCE(8)
	JGT     loop
	VZEROUPPER
	RET
