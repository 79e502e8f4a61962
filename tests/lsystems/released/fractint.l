Spiral { ; a remark
 Angle 8
 Axiom X
 X=F[+@.6X]!-D\20X
}
