//go:build !purego

#include "textflag.h"

// AVX-512 versions of mulAdd and multiply. Each sum takes its terms in the same order as in kernel.go.

#define TERM(offset, sum) VMULPS offset(BX), Z16, Z17; VADDPS Z17, sum, sum
#define LOAD2(at, a, b) VMOVUPS 0(at), a; VMOVUPS 64(at), b
#define STORE2(at, a, b) VMOVUPS a, 0(at); VMOVUPS b, 64(at)
#define LOAD4(at, a, b, c, d) LOAD2(at, a, b); VMOVUPS 128(at), c; VMOVUPS 192(at), d
#define STORE4(at, a, b, c, d) STORE2(at, a, b); VMOVUPS c, 128(at); VMOVUPS d, 192(at)

// func mulAdd96AVX512(out, x *float32, xStride int, w *float32, wStride, count int)
TEXT ·mulAdd96AVX512(SB), NOSPLIT, $0-48
	MOVQ out+0(FP), DI
	MOVQ x+8(FP), AX
	MOVQ xStride+16(FP), R8
	MOVQ w+24(FP), BX
	MOVQ wStride+32(FP), R9
	MOVQ count+40(FP), CX
	LEAQ 256(DI), SI
	LOAD4(DI, Z0, Z1, Z2, Z3)
	LOAD2(SI, Z4, Z5)

row:
	VBROADCASTSS (AX), Z16
	TERM(0, Z0)
	TERM(64, Z1)
	TERM(128, Z2)
	TERM(192, Z3)
	TERM(256, Z4)
	TERM(320, Z5)
	LEAQ (AX)(R8*4), AX
	LEAQ (BX)(R9*4), BX
	DECQ CX
	JNZ  row
	STORE4(DI, Z0, Z1, Z2, Z3)
	STORE2(SI, Z4, Z5)
	VZEROUPPER
	RET

// The four rows of out are at DI, R12, R13 and R14. Their rows of x are 0, 1, 2 and 3 times SI after AX.
#define NEXT LEAQ (AX)(R8*4), AX; LEAQ (BX)(R9*4), BX; DECQ R11
#define ADVANCE(n) ADDQ $(4*n), DI; ADDQ $(4*n), R12; ADDQ $(4*n), R13; ADDQ $(4*n), R14; ADDQ $(4*n), DX; SUBQ $n, CX
#define TERMS2(x, a, b) VBROADCASTSS x, Z16; VMULPS Z20, Z16, Z17; VADDPS Z17, a, a; VMULPS Z21, Z16, Z17; VADDPS Z17, b, b
#define TERMS4(x, a, b, c, d) TERMS2(x, a, b); VMULPS Z22, Z16, Z17; VADDPS Z17, c, c; VMULPS Z23, Z16, Z17; VADDPS Z17, d, d
#define NARROW(x, sum) VBROADCASTSS x, Y5; VMULPS Y4, Y5, Y5; VADDPS Y5, sum, sum

// func mulAddFourAVX512(out *float32, outRow, width int, x *float32, xRow, xStride int, w *float32, wStride, count int)
// Four rows share each load of the weights.
TEXT ·mulAddFourAVX512(SB), NOSPLIT, $0-72
	MOVQ out+0(FP), DI
	MOVQ outRow+8(FP), AX
	LEAQ (DI)(AX*4), R12
	LEAQ (R12)(AX*4), R13
	LEAQ (R13)(AX*4), R14
	MOVQ width+16(FP), CX
	MOVQ xRow+32(FP), SI
	SHLQ $2, SI
	LEAQ (SI)(SI*2), R10
	MOVQ xStride+40(FP), R8
	MOVQ w+48(FP), DX
	MOVQ wStride+56(FP), R9

block64:
	CMPQ CX, $64
	JLT  block32
	LOAD4(DI, Z0, Z1, Z2, Z3)
	LOAD4(R12, Z4, Z5, Z6, Z7)
	LOAD4(R13, Z8, Z9, Z10, Z11)
	LOAD4(R14, Z12, Z13, Z14, Z15)
	MOVQ x+24(FP), AX
	MOVQ DX, BX
	MOVQ count+64(FP), R11

row64:
	LOAD4(BX, Z20, Z21, Z22, Z23)
	TERMS4((AX), Z0, Z1, Z2, Z3)
	TERMS4((AX)(SI*1), Z4, Z5, Z6, Z7)
	TERMS4((AX)(SI*2), Z8, Z9, Z10, Z11)
	TERMS4((AX)(R10*1), Z12, Z13, Z14, Z15)
	NEXT
	JNZ row64
	STORE4(DI, Z0, Z1, Z2, Z3)
	STORE4(R12, Z4, Z5, Z6, Z7)
	STORE4(R13, Z8, Z9, Z10, Z11)
	STORE4(R14, Z12, Z13, Z14, Z15)
	ADVANCE(64)
	JMP block64

block32:
	CMPQ CX, $32
	JLT  block8
	LOAD2(DI, Z0, Z1)
	LOAD2(R12, Z2, Z3)
	LOAD2(R13, Z4, Z5)
	LOAD2(R14, Z6, Z7)
	MOVQ x+24(FP), AX
	MOVQ DX, BX
	MOVQ count+64(FP), R11

row32:
	LOAD2(BX, Z20, Z21)
	TERMS2((AX), Z0, Z1)
	TERMS2((AX)(SI*1), Z2, Z3)
	TERMS2((AX)(SI*2), Z4, Z5)
	TERMS2((AX)(R10*1), Z6, Z7)
	NEXT
	JNZ row32
	STORE2(DI, Z0, Z1)
	STORE2(R12, Z2, Z3)
	STORE2(R13, Z4, Z5)
	STORE2(R14, Z6, Z7)
	ADVANCE(32)

block8:
	CMPQ    CX, $8
	JLT     done
	VMOVUPS (DI), Y0
	VMOVUPS (R12), Y1
	VMOVUPS (R13), Y2
	VMOVUPS (R14), Y3
	MOVQ x+24(FP), AX
	MOVQ DX, BX
	MOVQ count+64(FP), R11

row8:
	VMOVUPS (BX), Y4
	NARROW((AX), Y0)
	NARROW((AX)(SI*1), Y1)
	NARROW((AX)(SI*2), Y2)
	NARROW((AX)(R10*1), Y3)
	NEXT
	JNZ     row8
	VMOVUPS Y0, (DI)
	VMOVUPS Y1, (R12)
	VMOVUPS Y2, (R13)
	VMOVUPS Y3, (R14)
	ADVANCE(8)
	JMP     block8

done:
	VZEROUPPER
	RET
