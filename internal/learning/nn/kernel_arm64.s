//go:build !purego

#include "textflag.h"

// NEON versions of the busiest kernels in kernel.go. Every width is a multiple of 8.

// Go's assembler lacks these instructions. Each sets Vd to Vn op Vm, on four float32 values.
#define VECTOR(code, n, m, d) WORD $(code | m<<16 | n<<5 | d)
#define MUL4(n, m, d) VECTOR(0x6E20DC00, n, m, d)
#define ADD4(n, m, d) VECTOR(0x4E20D400, n, m, d)
#define DIV4(n, m, d) VECTOR(0x6E20FC00, n, m, d)
#define MAX4(n, m, d) VECTOR(0x4E20F400, n, m, d)
#define MIN4(n, m, d) VECTOR(0x4EA0F400, n, m, d)

#define REWIND MOVD R2, R7; MOVD R4, R8; MOVD R6, R9
#define TERM(row, sum) MUL4(row, 24, row); ADD4(sum, row, sum)
#define NEXT ADD R3<<2, R7; ADD R5<<2, R8; SUB $1, R9
#define ADVANCE(n) ADD $(4*n), R0; ADD $(4*n), R4; SUB $n, R1
#define SPLAT(bits, v) MOVW $bits, R2; VDUP R2, v

// func mulAddNEON(out *float32, width int, x *float32, xStride int, w *float32, wStride, count int)
// It keeps 32 or 8 sums in registers while it runs down the rows.
TEXT ·mulAddNEON(SB), NOSPLIT, $0-56
	MOVD out+0(FP), R0
	MOVD width+8(FP), R1
	MOVD x+16(FP), R2
	MOVD xStride+24(FP), R3
	MOVD w+32(FP), R4
	MOVD wStride+40(FP), R5
	MOVD count+48(FP), R6

block32:
	CMP  $32, R1
	BLT  block8
	ADD  $64, R0, R10
	VLD1 (R0), [V0.S4, V1.S4, V2.S4, V3.S4]
	VLD1 (R10), [V4.S4, V5.S4, V6.S4, V7.S4]
	REWIND

row32:
	VLD1R (R7), [V24.S4]
	ADD   $64, R8, R11
	VLD1  (R8), [V16.S4, V17.S4, V18.S4, V19.S4]
	VLD1  (R11), [V20.S4, V21.S4, V22.S4, V23.S4]
	TERM(16, 0)
	TERM(17, 1)
	TERM(18, 2)
	TERM(19, 3)
	TERM(20, 4)
	TERM(21, 5)
	TERM(22, 6)
	TERM(23, 7)
	NEXT
	CBNZ  R9, row32
	VST1  [V0.S4, V1.S4, V2.S4, V3.S4], (R0)
	VST1  [V4.S4, V5.S4, V6.S4, V7.S4], (R10)
	ADVANCE(32)
	B     block32

block8:
	CMP  $8, R1
	BLT  done
	VLD1 (R0), [V0.S4, V1.S4]
	REWIND

row8:
	VLD1R (R7), [V24.S4]
	VLD1  (R8), [V16.S4, V17.S4]
	TERM(16, 0)
	TERM(17, 1)
	NEXT
	CBNZ  R9, row8
	VST1  [V0.S4, V1.S4], (R0)
	ADVANCE(8)
	B     block8

done:
	RET

// func addNEON(out, x *float32, width int)
TEXT ·addNEON(SB), NOSPLIT, $0-24
	MOVD out+0(FP), R0
	MOVD x+8(FP), R4
	MOVD width+16(FP), R1

loop:
	VLD1 (R0), [V0.S4, V1.S4]
	VLD1 (R4), [V2.S4, V3.S4]
	ADD4(0, 2, 0)
	ADD4(1, 3, 1)
	VST1 [V0.S4, V1.S4], (R0)
	ADVANCE(8)
	CBNZ R1, loop
	RET

// func squashNEON(v *float32, width int)
TEXT ·squashNEON(SB), NOSPLIT, $0-16
	MOVD v+0(FP), R0
	MOVD width+8(FP), R1
	SPLAT(0xC0400000, V4.S4) // -3
	SPLAT(0x40400000, V5.S4) // 3
	SPLAT(0x41D80000, V6.S4) // 27
	SPLAT(0x41100000, V7.S4) // 9

loop:
	VLD1   (R0), [V0.S4]
	MAX4(0, 4, 0)
	MIN4(0, 5, 0)
	MUL4(0, 0, 1)
	ADD4(1, 6, 2)
	MUL4(0, 2, 0)
	MUL4(1, 7, 1)
	ADD4(1, 6, 1)
	DIV4(0, 1, 0)
	VST1.P [V0.S4], 16(R0)
	SUB    $4, R1
	CBNZ   R1, loop
	RET
