# Written by `certgen beyond` as `not-reflective.yaml`. Running it again replaces any edits.
format: 1
statement: not-reflective
title: A lattice that is not reflective

lattices:
  framed:
    ring: sqrt-7
    gram:
      - [1, 0, 0]
      - [0, 1, -1+2t]
      - [0, 1-2t, 0]
  given:
    ring: sqrt-7
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, -7]

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1:
        - [1, 1-2t, 0]
        - [0, 1, 0]
        - [-1, t, 1]
      t2:
        - [1, 4-t, 0]
        - [0, 1, 0]
        - [-1+t, -1+2t, 1]
      p1:
        - [-1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      p2:
        - [-1, 0, 0]
        - [0, -1, 0]
        - [0, 0, -1]
      g1:
        - [0, 1, -1+2t]
        - [-1, 0, 1-2t]
        - [0, 0, 1]
      g3:
        - [-2, 2-t, -5+3t]
        - [1+t, -2+t, 4-t]
        - [t, -1, 2+t]
      p5:
        - [-7, -8, 22-2t]
        - [-4+6t, -3+6t, 8-16t]
        - [-4+2t, -4+2t, 11-6t]
    words:
      p3: [p1]
      p4: [p2]
      p6: [p2]
      g11: [p2^-1]
      g4: [g3^-1, p2^-1]
      g2: [p1^-1, g1, p4^-1]
      g19: [p3^-1, g2^-1, p1^-1]
      t3: [t1^-1, p1, t1^-1, p1^-1]
      g20: [t3^-1, g1]
      g5: [p1^-1, g20^-1, p3^-1]
      g7: [p1^-1, g3^-1, p4, p3]
      g14: [g7^-1]
      g8: [t3, t1^-1, t2, g1, p1, g3, p1^-1]
      g13: [p3^-1, g7^-1, p1^-1, g4, p1, g4, p1^-1, p2^-1, t3^-1]
      g6: [g13^-1, p3^-1]
      t6: [t3^-1, g11^-1, g19, p1, g8, p2^-1, t2, t1^-1, t3^-5, g3^-1, t3^-1, g19^-1, p3^-1]
      g12: [t6^-1, g7^-1, p2^-1, g11^-1]
      t4: [g6^-1, g5, t6, p3, g19, g14^-1, p3^-1, t6^-3]
      g18: [t6^-1, t4^-1, g11, p1, p5^-1]
      g24: [p5^-1, g18^-1, p3^-1, t4]
      g31: [p5, g24, t6^-1, g13, p2, p1, g14^-1, p3^-1]
      g16: [g31^-1, p6^-1]
      t5: [t6, g12, g11, p1, g1^-1, p1^-1, g3^-1]
      g22: [g31^-1, g24, t6^2, t4^-1, t5]
      g21: [p4^-1, g22^-1]
      t9: [p1^-1, g2, t6^-1, g21, p4^-1, t5^-1, t4, t6^-1, g24^-1, p5^-1]
      g25: [p5^-1, g18^-1, t6^-1, g24^-1, t9^-1]
      g26: [p6^-1, g25^-1]
      g23: [g16^-1, p3^-1, t4, t6^-1, g24^-1, t9^-1]
      g17: [g24^-1, g23, p6]
      g32: [g17^-1, p3^-1, p4^-1]
      t8: [t9^-1, g25^-1, p5, g32, t4, p4, g24^-1, p5^-1]
      t7: [t8, g18^-1, p3^-1, g2^-1, t1, t9^2]
      g27: [p5^-1, t7, t9^-1, p2]
      g15: [t4^-1, t6^-2, p3, g13, t3, t1, g27^-1]
      g30: [g15^-1]
      g28: [t9^-1, g15^-1, p3^-1, t4, t6^-1, g24^-1]
      g29: [p6^-1, g28^-1]
      g34: [g29^-1, t8, t9^-2, g27, t3^-1, p1]
      g10: [g34^-1]
      g9: [g4^-1, t3^-1, g1, t2, t3^-3, t1^-1, p1, t9^-1, p5]
      g33: [p5^-1, t8, t7^-1, t9^-4, g9^-1]
      e1: []
      e2: []
      e3: [g8]
      e4: [g1]
      e5: [g5, t6, t4^-1, p3, g15, t9]
      e6: [g3]
      e7: [g5]
      e8: [t3, t6, p3, g12]
      e9: [g2]
      e10: [g4]
      e11: [g7]
      e12: [g9]
      e13: [p3, g16]
      e14: [p1, g2, t4, g18, t9^-1]
      e15: [g6, t6, p3, g17]
      e16: [g1, t2, t3^-1, g9, t8^-1, t7, t9^-3]
      e17: [t3^-1, t2, g9, t8^-1, t7, t9^-3, g24, t4^-1]
      e18: [g1, g7]
      e19: [p1, g5, t6, g11, g1]
      e20: [t1, g8, t2, t1^-1, t3^-5, g3]
      e21: [g1, t2, t1^-1, t3^-3, g5, t6, t4^-1, p3, g15, t9]
      e22: [p1, g6, t4, t6^2, g18]
      e23: [t3, t6, p3, g17, t9]
      e24: [t3, t8, t7^-1, t9^-5, p5, g26]
      e25: [g10, t8^-1, t9, g24, t6]
      e26: [p1, g1, t3, t1, t9, t7^-1, p5, g30, t4^-1, t6^-2]
      e27: [g1, t2, t1^-1, t3^-4, g1, t2, t1^-1, t3^-4]
      e28: [t1^-1, p1, t9, g30, t5^-1, t6]
      e29: [g1, t3, g7]
      e30: [p1, g7, p3, g18]
      e31: [t3, t8, t7^-1, t9^-5, g23]
      e32: [t3, t6, p3, g16]
      e33: [p1, g7, t5, g15, t7^-1, t9^-1]
      e34: [t1, t7^-1, t9^2, p5, g28]
      e35: [t5^-1, t4, t6^-1, t4^-1, p3, g15]
      e36: [t1, t8, t7^-1, t9^-6, g30, t4^-1, t6^-2]
      e37: [g1, t2, g1, t2]
      e38: [p1, g1^2]
      e39: [t3^-1, t1^-1, p1, t8, t7^-1, t9^-5, g32, t4, t6]
      e40: [t3^-1, t1^-1, p1, t8, t7^-1, t9^-5, g23, t9, g24]
      e41: [g9, t8^-1, t7, t9^-3, g23]
      e42: [t3^-2, t1^-1, p1, g8, t3^-1, g8, t3^-1]
      e43: [t3, g3, t3^-1, g3, t1, t3^2]
      e44: [t3, t2^-1, p1, g1, t2, g1, t2, t1^-1, t3^-3, g5, t6, t4^-1, p3, g15, t9]
      e45: [g1, t3^4, t1^-1, t2, p1, g8, t1^-1, p1]
      e46: [g1, t3^-1, p1, g1]
      e47: [g1, t3, p1, g1]
      e48: [t3^5, t1, t2^-1, g8, t1^-1, t3, t6, g12, t5, t6^-1, g15]
      e49: [g22, t5^-1, t4, t6^-2]
      e50: [t3^6, t1, t2^-1, g8, t3, t6, p3, g12]
      e51: [p1, g6, t4, t6, t4^-1, p3, g18, t8^-1, t7, t9^-2]
      e52: [t7^-1, g32, t6^-1]
      e53: [t9, g23, t9, g24, t4^-1, t6]
      e54: [p1, g2, t4, t6, g15]
      e55: [t3^-1, t1^-1, p1, t7^-1, p5, g27, t3^-1]
      e56: [p1, g6, t4, t6^2, p3, g14]
      e57: [t3, t6, g11]
      e58: [t3, t6, g12, t5, t6^-2, g18]
      e59: [p1, g1, p1, g2]
      e60: [p1, g1, g5]
      e61: [p1, g1, g6, t6, p3, g17]
      e62: [t6^-1, g11, t3^-1]
      e63: [g18]
      e64: [g15]
      e65: [g12]
      e66: [g11]
      e67: [t6, p3, g17, t9, g24, t5, t4^-1, t6^-6]
      e68: [t6, g12, g11]
      e69: [g12, t5, t6^-1, g15, t7^-1, t9^-1]
      e70: [g11, p1, g1]
      e71: [g16]
      e72: [g13]
      e73: [g20]
      e74: [g22]
      e75: [g11, t3^-1, p1, g2]
      e76: [g14, t3, t6, p3, g12]
      e77: [g19, t3, g3]
      e78: [g12, t6^-1, p3, g20]
      e79: [t6^-1, t5^-1, p3, g15, t9^-1, p5, g32, t6^-1]
      e80: [p3, g19, t3, t6, p3, g12]
      e81: [t6^2, t4, g15, t7^-1, t9^-2, p5, g25]
      e82: [p3, g14, t1^-1, p1]
      e83: [t6, g12, g11, p1, g1]
      e84: [p3, g19, t3^-1, t1^-1, p1, g8, t2, t1^-1, t3^-5]
      e85: [g11, p1, g1, t3]
      e86: [t6^2, t4, g18, g23, t9, g24, t4^-1, t6]
      e87: [t6^-1, t5, g15, t7^-1, g23, t9, p5, g24, t4^-1, t6]
      e88: [t6, p3, g12, t5, t4^-1, t6^-3, p3, g17, t9, g24, t4^-1, t6]
      e89: [p3, g12, t4, g18]
      e90: [g15, t8^-1, t9^2, g24, t6]
      e91: [g12, t5, g22, t6]
      e92: [g11, g8, t2, t1^-1, t3^-6]
      e93: [t6^-1, g18, g24]
      e94: [g11, p1, g2]
      e95: [t6, p3, g12, t5, t4^-1, t6^-4, p3, g12, t6^-1]
      e96: [g11, t3^-2, t1^-1, p1, g8, t2, t1^-1, t3^-5]
      e97: [t6^-1, t5, g15, t7^-1, p5, g27]
      e98: [g16, t7^-1, p5, g30, t6]
      e99: [t6, p3, g12, g18, t9^-1]
      e100: [g12, t5, t6^-2, g18]
      e101: [t6, t4^-1, p3, g15, t9, g30]
      e102: [t6^2, t4^-1, t5, g21, g11]
      e103: [t4^-1, p3, g18, p5, g28]
      e104: [t6, t4^-1, p3, g18, g24, t6, t4^-1, p3, g15]
      e105: [t6^3, t4^-1, t5, p3, g12, p3, g19, t3, g3, t3^-1]
      e106: [g13, t1, t3, g7, t4, t6^-1]
      e107: [t6^-1, t5, g15, t9^-1, g25, t7, t9^-1]
      e108: [g11, t2, t1^-1, t3^-4, g5, t6, t4^-1, p3, g15, t8^-1, t7, t9^-1]
      e109: [t6^-1, t5, g15, t7^-1, p5, g31, p3, g14]
      e110: [g12, t6^-1, g12, t6^-1]
      e111: [t6, g12, t6, g12]
      e112: [t6, g12, t6^-1, t5, g15, t7^-1, p5, g27]
      e113: [t4^-1, p3, g18, t9, p5, g24]
      e114: [g17, t8^-1, t7, t9^-1, t7^-1, p5, g27, t3^-1]
      e115: [g18, t8^-1, t9^-1, p5, g28, t9^-1]
      e116: [t6, g18, t8^-1, t7, t9^-2, g24, t6, t4^-1, p3, g15, t9]
      e117: [p3, g20, t2, t1^-1, t3^-5, g1, t2, t3^-1]
      e118: [p3, g20, t1^-1, t3, g2, t4]
      e119: [g11, t3^-1]
      e120: [g11, t3]
      e121: [g11, p1, g1^2]
      e122: [g12, t5, t6^-1, g16]
      e123: [t6, g12, t5, t4^-1, t6^-3, p3, g17]
      e124: [t6, g12, t5, t4^-1, t6^-4, p3, g12, t6^-1, p3, g20]
      e125: [g30]
      e126: [g27]
      e127: [g24]
      e128: [g23]
      e129: [t9, p5, g29, t8^-1, t7, t9^-1, t7^-1, p5, g27, t2, t1^-1, t3^-7]
      e130: [t9, g24, t6, g18]
      e131: [g24, t6, t4^-1, p3, g15, t9]
      e132: [g23, t9, p5, g24, t4^-1, t6]
      e133: [g28]
      e134: [g25]
      e135: [g32]
      e136: [g34]
      e137: [g23, p5, g28, t9^-1]
      e138: [g26, t9, g24, t6, t4^-1, p3, g15, t9]
      e139: [g31, g11, g1]
      e140: [g24, t4^-1, t6^-1, g20]
      e141: [t9^-1, t8^-1, p5, g27, t3^-1, g7, g11]
      e142: [p5, g31, p3, g14]
      e143: [t9^2, t7, g27, t1^-1, t3^-1, p1, g7]
      e144: [p5, g26, t9, t7^-1, p5, g30, t4^-1, t6^-2]
      e145: [t9, g24, t6, g11, g1]
      e146: [p5, g31, g11]
      e147: [g23, t9, p5, g29]
      e148: [t9^2, t7, g30, t4^-1, t6^-1, p3, g17]
      e149: [t9^-1, t8, g27, t1^-1, t3, p1, g1, t2, t3^-2, t1^-1, p1, g8, t3^-1]
      e150: [t9, p5, g24, t4^-1, t6^2, g12, g11]
      e151: [p5, g24, t6, p3, g12, t5, t4^-1, t6^-4]
      e152: [g27, t3^-1, t1^-1, p1, g8, t2, t1^-1, t3^-5]
      e153: [g24, g13, t3]
      e154: [g23, t7, t9^2, g27]
      e155: [t9^-1, g30, t6^-1, t4^-1, p3, g18, t8^-1, t7, t9^-2]
      e156: [g23, t9, p5, g28]
      e157: [t9, p5, g24, t5, t4^-1, t6^-7, g15, t7^-1, t9^-1]
      e158: [g23, p5, g27, t1^-1, t3^-1]
      e159: [t9^-1, t8, g27, t2, t1^-1, t3^-6, g1, t2, t3^-1]
      e160: [g28, t9, t7^-1, p5, g27]
      e161: [t9, p5, g24, t4^-1, p3, g12, t5, t6^-1]
      e162: [g24, t5, t4^-1, t6^-5, p3, g12]
      e163: [t9, t7^-1, p5, g27, t3]
      e164: [t9^2, t7^-1, t8, g33, t2^-1, t3]
      e165: [t7^-1, p5, g30, t6^-1, p3, g20]
      e166: [t9, t7^-1, p5, g30, t4^-1, t6^-1, g11, p1, g1, t1]
      e167: [t9^3, t7^-1, t8, p5, g24, t6, p3, g12, t5, t6^-1, g22, t5^-1, t4, t6^-3]
      e168: [g25, t7, t9^-1, g25, t7, t9^-1]
      e169: [t9, g24, t6, g18, t8^-1, t7, t9^-2, t7^-1, p5, g30]
      e170: [t9^-1, t8, g27, t2, t1^-1, t3^-5, g4, t3^-1]
      e171: [g23, t9, p5, g29, t8^-1, t7, t9^-1, t7^-1, p5, g27, t3^-1]
      e172: [t9^-1, t8, g27, t1^-1, t2, g9, t8^-1, t7, t9^-3, g24]
      e173: [g24, t6^-1, t4^-1, p3, g18, t9^-1]
      e174: [t9, g24, t6, t4^-1, p3, g18]
      e175: [p5, g32, g16]
      e176: [t7^-1, p5, g30, t6, g15]
      e177: [g29, g24]
      e178: [g30, t5^-1, t6, p3, g20]
      e179: [t9, g30, t5^-1, t6, g11, p1, g1]
      e180: [p5, g32, g12, t5, t6^-2]
      e181: [t9, g24, t4^-1, t6, t5, g22, t5^-1, t4, t6^-3, g12, t6^-1]
      e182: [g23, t9^-1, g23]
      e183: [g23, t9, g23]
      e184: [g23, t9, g24, t5, t4^-1, t6^-5, p3, g12]
      e185: [g24, t5, t4^-1, t6^-5, p3, g13]
      e186: [t9, g24, t5, t4^-1, t6^-6, p3, g14]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 181/52
    cusps:
      s1:
        frame:
          - [1, 0, 0]
          - [0, 1, 0]
          - [0, 0, 1]
        weight: 11/4
        translations: [t1, t2, t3]
        balls:
          - [e4, s1]
          - [p1, e4, s1]
          - [e10, s1]
          - [t3, e6, s1]
          - [e9, s2]
          - [t3, p1, e6, s1]
          - [p1, e10, s1]
          - [e7, s2]
          - [p1, e9, s2]
          - [p1, e7, s2]
          - [t1, e2, s3]
          - [t3, e2, s3]
          - [e1, s2]
          - [t3, e1, s2]
          - [t3^-1, t1^-1, p1, e2, s3]
          - [t3, p1, e2, s3]
          - [e5, s3]
          - [e12, s3]
          - [t3^3, t1^-1, t2, e5, s3]
          - [e11, s2]
          - [p1, e8, s2]
          - [t2, e12, s3]
          - [e8, s2]
          - [p1, e11, s2]
          - [e3, s1]
          - [t1, e3, s1]
          - [p1, e3, s1]
          - [t3^-1, t1^-1, p1, e3, s1]
          - [e2, s3]
          - [t3, t1, e2, s3]
          - [t3^5, t1, t2^-1, e3, s1]
          - [t3^6, t1, t2^-1, e3, s1]
          - [t1^-1, p1, e2, s3]
          - [p1, e2, s3]
          - [t3^3, t1, t2^-1, p1, e4, s1]
          - [t3, t2^-1, p1, e4, s1]
          - [t3^4, t1^-1, t2, p1, e3, s1]
          - [t3^5, t1^-1, t2, p1, e3, s1]
          - [t3^-1, t1, e3, s1]
          - [t3, e3, s1]
          - [t3^2, t1^-1, t2, e4, s1]
          - [t3, t2, e4, s1]
          - [e14, s3]
          - [p1, e19, s1]
          - [e24, s3]
          - [e20, s1]
          - [p1, e20, s1]
          - [p1, e14, s3]
          - [t3^2, t1^-1, t2, e16, s3]
          - [t3, t2, e21, s3]
          - [e19, s1]
          - [p1, e24, s3]
          - [t3^3, t1, t2^-1, p1, e16, s3]
          - [t3, t2^-1, p1, e21, s3]
          - [t3^-2, t1^-1, p1, e3, s1]
          - [t3, p1, e3, s1]
          - [t3, e17, s2]
          - [e25, s2]
          - [p1, e25, s2]
          - [t3, p1, e17, s2]
          - [t3^-1, t1, e31, s3]
          - [p1, e31, s3]
          - [e31, s3]
          - [t3^-2, t1^-1, p1, e31, s3]
          - [e38, s1]
          - [e18, s2]
          - [p1, e26, s2]
          - [t3, e10, s1]
          - [p1, e6, s1]
          - [e6, s1]
          - [t3, p1, e10, s1]
          - [e13, s3]
          - [e15, s3]
          - [p1, e18, s2]
          - [e26, s2]
          - [p1, e13, s3]
          - [e23, s3]
          - [p1, e23, s3]
          - [e22, s3]
          - [p1, e15, s3]
          - [p1, e22, s3]
          - [t3, e21, s3]
          - [t3^-1, e16, s3]
          - [t3^-1, p1, e16, s3]
          - [t3, p1, e21, s3]
          - [t1, e28, s2]
          - [t3^-1, t1^-1, p1, e28, s2]
          - [e28, s2]
          - [p1, e28, s2]
          - [e35, s3]
          - [t3, p1, e35, s3]
          - [p1, e35, s3]
          - [t3, t2, e6, s1]
          - [t3, e35, s3]
          - [t3^3, t1^-1, t2, e10, s1]
          - [p1, e17, s2]
          - [t3, p1, e25, s2]
          - [e17, s2]
          - [t3, e25, s2]
          - [e21, s3]
          - [e16, s3]
          - [p1, e21, s3]
          - [p1, e16, s3]
          - [t3, t2^-1, p1, e6, s1]
          - [t3^4, t1, t2^-1, p1, e10, s1]
          - [t3^-1, t2, e12, s3]
          - [t3, e5, s3]
          - [t3^-1, e12, s3]
          - [t3^4, t1^-1, t2, e5, s3]
          - [p1, e36, s2]
          - [e32, s3]
          - [p1, e32, s3]
          - [e29, s2]
          - [e33, s3]
          - [p1, e29, s2]
          - [e36, s2]
          - [p1, e33, s3]
          - [t3^4, t1, t2^-1, p1, e4, s1]
          - [t2^-1, p1, e4, s1]
          - [t3^3, t1^-1, t2, e4, s1]
          - [t2, e4, s1]
        tree:
          [bacaabbcc54 b54 a54 54 acbc54 17 acb17 14 bac17 bac17 14 17 14 17 14 17 babcac54 b35,
           35 54 a35 53 cab35 35 c17 a53 17 b35 35 c17 ab17 b53 53 17 bbcbca14 17 14 14 14 14 14,
           cb54 c54 a17 54 b17 ab17 14 17 cbca54 54 bac54 14 54 ca14 54 14 cbca54 54 14 14 14 b14,
           c14 b14 14 cb14 bc14 c14 b14 28 cb14 c14 28 28 bcab14 ac14 b8 c8 b8 28 8 b14 8 abcab14,
           c14 a27 8 8 bc14 a27 8 a27 46 bcabc8 27 ca27 8 27 8 b27 27 bcbca28 28 28 28 28 28 b8,
           c8 ba46 8 28 bcbcab8 28 28 28 28 b28 28 c28 b28 c28 79 bcbacbc69 ba54 118 54 54 54,
           cb69 69 baba54 0 0 0 0 ac54 0 cca0 0 0 0 abc54 b54 a17 c54 17 bcbc54 14 14 14 14 bc54,
           b31 a54 31 c0 bbba14 31 14 14 14 cbbcba14 0 14 0 14 cab14 12 12 acb14 28 bb14 28 28,
           c12 b116 28 bcb14 a8 0 8 bca8 8 ba19 19 19 c19 c19 b19 19 cbacbabcba69 99 69 69 69,
           ca99 b107 95 b99 69 ab69 c69 0 69 ba0 69 0 cbabac30 c107 99 30 c95 a99 95 30 abc95 69,
           bcba69 95 12 69 12 bac30 95 30 bbc30 ac95 69 30 12 12 abcb99 0 0 0 bacb30 c30 0 0 c30,
           b30 0 caca0 cb30 0 0 0 cb30 ba69 b30 12 12 a0 0 0 bcababc12 0 12 12 12 12 a0 bc12 0 12,
           12 babc0 a54 0 0 0 ab0 bc0 8 c19 c19 ba19 8 c19 a19 aaa19 64 64 64 b0 cc12 b0 a0 b0 a0,
           b0 c12 0 0 bacbbaacba35 c53 35 a35 cb35 35 35 b35 ac35 b35 a3 35 35 cacb17 a53 17 b53,
           b53 bb14 14 14 c17 b17 b17 53 ba35 c53 b35 35 a35 cc53 a63 53 63 ca17 a17 31 acab17 53,
           17 ab53 cb53 a53 53 a63 b53 63 b17 b17 53 17 acbba14 14 14 c14 a14 14 bcbaaab35 c35 3,
           35 35 a35 63 acb14 14 ba3 35 a3 3 ab35 14 63 aa3 3 ac42 3 ba35 63 42 caaa3 3 b42 3 a42,
           cb14 14 42 a3 a3 3 caac17 b17 14 17 17 abcbaac17 63 17 17 abc14 63 c14 63 17 aac63 42,
           63 cab17 63 17 a63 b17 a63 17 cab63 c14 42 8 a42 cbba42 17 8 8 42 c17 ab17 b17 8 17,
           bcabc14 ab14 14 14 c14 abc14 b14 27 a27 c14 27 42 8 aaa27 3 cb42 a3 42 3 acba42 8 42,
           b42 a3 42 c8 bc8 a42 8 a42 8 acbcab14 14 14 aa27 46 ac42 3 8 aca27 46 27 c8 46 a27,
           cb46 3 27 c8 acb42 46 a3 3 c8 ba42 42 46 abcababc35 ca27 35 27 c3 27 b35 3 c3 27 bb35,
           a3 35 3 ba27 ac3 27 3 27 bca27 3 27 c27 ab27 c27 a32 27 27 bcababca103 c53 103 35,
           bca35 63 35 ca35 c63 3 35 cb53 abc53 63 c63 3 b53 c53 a63 53 ba103 c53 103 ca3 bc53 3,
           3 3 cba42 bca63 a63 b17 63 42 42 a3 3 3 bcab17 c17 53 17 aacb53 aab81 3 81 81 b53 3,
           c53 81 b17 c17 a81 17 abcabc17 bac17 3 53 42 ca42 17 3 c17 59 ca3 b81 3 3 cbca42 59 42,
           42 3 cac17 59 17 ac59 3 59 abcb103 3 3 3 bcbaa103 c53 3 81 a3 a3 81 ba3 3 3 3 ca3,
           bcb42 a3 42 3 ca3 b3 3 3 ab3 27 3 acbac31 a17 31 31 cabc109 8 8 0 ba8 31 ac8 b8 c8 a8,
           8 8 cbab17 c17 a59 17 31 bcabac17 59 17 c8 a42 b17 8 b31 8 aab59 3 b59 59 ab17 cb17,
           a59 17 59 31 acbac42 3 c8 ab42 a3 c8 3 b8 c8 a59 8 ac46 3 c76 a46 76 a3 ba3 59 3 cbb8,
           76 76 aacab59 b3 3 93 b59 3 93 93 baabca81 17 81 cb81 3 3 bc17 81 c59 3 b17 ca17 31 59,
           ab3 3 bca59 cb31 59 59 a3 59 bca3 c93 59 3 bca3 13 13 13 cc0 ab31 ba31 c0 31 8 bc0 a31,
           0 0 b31 abc31 ac31 59 31 cb31 c76 c76 13 bbc93 ba59 31 a59 31 c93 13 13 bca31 cc0 31,
           31 31 cca8 0 ba31 b31 a31 c8 31 13 ca93 ca93 93 13 13 cbaabcab27 27 cba46 8 46 b46 a27,
           46 a27 b27 27 ccba27 ab27 27 46 86 ba27 86 ab27 b28 28 b86 79 acb27 acb27 22 22 22,
           bb27 22 22 cb27 22 22 cbc8 ab46 46 8 cab8 ba46 8 ca86 8 a86 c8 a86 8 8 abab46 86 b46,
           c8 a46 46 ba86 a86 c46 a86 b46 22 79 ab46 abc8 c46 22 cab8 65 8 22 c8 b76 22 b8 65,
           bacb46 a3 c46 3 3 cbc8 46 a46 46 ba3 46 cba3 46 22 3 cbcaba27 a3 46 a27 22 a76 76 a22,
           22 22 22 acb8 a8 8 cb8 a76 65 ab76 22 76 c0 ac8 b8 76 0 acbcaba28 b28 28 79 bacba28 19,
           19 79 c8 aaa65 65 65 8 a79 c19 79 ab79 aac28 32 22 22 ba79 ba79 65 22 22 cab79 abc28,
           32 32 79 b79 a22 22 aaa32 22 22 22 aa22 22 22 cabcab8 c8 65 8 65 caba65 65 cba22 65 22,
           22 b65 ca65 64 65 b22 22 b0 c64 a65 b0 a65 0 ca22 b65 a22 b65 a22 cb0 b0 1 13 a22 13,
           abcabab27 ac27 32 27 27 ac22 32 22 bb3 22 22 bacbac27 32 27 32 32 b27 c22 a32 22 a32,
           c22 32 bca32 22 32 32 bcabcbacab3 3 76 22 76 22 22 22 bcbca8 0 13 13 13 13 aba3 13 13,
           13 13 cbaacb30 abc30 ac30 c30 0 30 cc12 ac12 a89 89 89 cbab30 ac30 7 30 30 12 a0 7,
           bca30 c57 30 30 cbbcba30 57 a30 57 89 c12 89 12 b30 cc12 75 75 cabca0 30 0 0 b30 bac30,
           0 30 7 0 ccbab16 c57 a30 16 abc82 16 c2 57 bc82 a16 82 c2 b82 2 abca57 2 ac57 b30 57,
           57 bc2 ac57 89 2 bc12 a12 2 12 b2 2 ba30 b16 ca16 57 16 bcaa30 b16 c57 b16 a16 57 ab57,
           57 b57 2 ab30 7 ba16 c57 16 cab16 7 57 7 aca89 a89 cb57 2 a89 b57 b2 2 bb7 75 75,
           caba57 2 2 2 bacab7 ca7 57 7 b57 ac2 7 2 7 c2 51 aca75 43 75 c2 43 ba30 ca30 16 30,
           cba30 7 a7 cb7 ca7 7 7 7 a0 bc7 112 7 cabcabcba2 2 2 ba82 ac2 52 104 aa82 2 2 2 bc2,
           b104 2 2 abcab16 ca16 82 16 ac82 52 cb52 2 b52 a82 a82 b82 2 a16 b16 c52 16 aca57 c2,
           57 a16 c57 16 bcc2 ab82 2 2 ac57 16 bcba52 c2 16 51 16 c2 a16 51 c2 bc51 a57 51 51,
           bacbac104 52 104 c2 abc2 52 2 2 b52 ab52 ca52 61 52 bc61 52 c2 61 bc34 ac104 52 104,
           bc34 a61 34 c34 ac2 61 34 c2 babc51 aab16 61 61 61 51 51 a2 2 ca2 b2 26 abc2 b51 a51 2,
           c2 ab2 2 2 2 bcbaa2 c26 2 26 26 abb34 a34 2 2 bab34 2 bcc26 a34 26 34 c26 2 c26 2 bc26,
           a2 26 ca26 b26 ca26 33 26 26 bbaca16 cab16 b16 52 b52 cab52 61 61 b52 a52 52 a16 b16,
           52 aa30 16 16 acbacb34 34 52 34 ac61 ca52 61 52 34 acb16 b16 52 16 cb52 b52 bb15 15 15,
           b16 a16 52 cb34 a34 cb34 a34 2 34 bac34 52 34 ac34 b34 34 34 acaca16 b16 b16 7 16,
           bcacab16 a16 61 61 a16 b16 61 a61 c51 61 ba16 a16 c61 16 a16 bc61 15 c61 15 cac51,
           bba16 51 7 7 51 a7 b61 c51 15 a16 a16 cb16 15 16 cbcaaba61 34 51 c2 51 a2 2 baa61 34,
           a34 a34 b34 c2 34 aa61 b34 15 cba34 2 a2 2 b15 15 caa2 2 2 aac51 b15 15 51 ab51 2 a2 2,
           bba15 15 15 ca15 15 15 bcaacbca7 51 7 a7 51 7 cb51 a51 2 ba7 51 51 ac2 b51 a51 2 a2 26,
           a7 bca15 b15 15 15 ca51 bcb15 26 15 ac26 15 26 15 acacba51 43 43 7 ca2 2 b51 43 7,
           cac26 b43 2 26 bcaa7 c2 51 a43 26 a15 b15 15 ac43 7 c26 a43 26 cabca12 ba12 2 12 abc12,
           bc12 a0 7 12 12 bc23 ba75 c23 a75 b2 2 23 23 12 bcbab26 ca23 33 23 c33 ba26 c33 26 33,
           ac33 23 33 abb2 23 23 ba26 b26 a26 c33 26 a23 c33 23 bc33 a23 33 33 baaca0 cb7 75 7 0,
           cca75 b75 23 b7 a66 75 b7 a7 7 acbacba43 2 c2 ba43 2 23 bc43 7 a43 43 c2 b43 ac2 43 2,
           c23 bca23 23 aa75 75 baa43 2 26 a23 26 23 bca7 b43 43 7 caab7 66 b43 acb75 23 7 bcc23,
           43 7 c23 a7 b7 66 bab43 ca43 43 7 b43 88 baacab43 23 88 43 88 88 80 a7 b7 ba7 43 caca7,
           88 7 88 a7 88 bcab26 26 26 acb43 a43 26 ba7 43 43 b26 26 cac23 b26 23 cbb26 23 23 b26,
           a23 c23 b26 23 cba88 26 ab88 80 b26 b29 29 baa43 b26 26 26 88 acca12 23 ab66 ab66 ac12,
           b0 b0 1 23 23 23 ab0 cab0 a0 66 66 64 bc66 a7 b7 c66 7 cb23 23 ab66 c66 a64 66 ba66 66,
           c23 ba66 23 23 ca23 a23 23 bcababa66 80 23 80 23 b80 a23 a23 c33 29 abaca7 a66 a66 66,
           7 c80 ba7 29 20 ac80 20 80 bab29 29 29 80 ca23 a23 a23 33 ab80 a23 23 b80 a72 bc33 29,
           33 acba0 bca0 55 0 0 ab0 c0 cb0 ab0 ab0 c0 13 0 0 13 b0 bc7 0 ccba7 20 caa64 a64 a64,
           20 20 20 20 20 bacabacb31 0 31 c0 b31 c0 31 c0 aca0 0 b31 bab31 13 67 13 c0 ac0 b31 0,
           0 bc0 b100 0 0 ba31 ba31 cc100 106 31 ca98 100 98 aba31 c98 31 bbca31 c67 98 31 13 13,
           bc67 98 bc67 ba98 67 13 13 cba67 0 0 bacb100 67 ab106 98 100 bc67 ba100 67 67 67 a67,
           b67 c0 67 bcabc0 13 13 0 a13 ba13 bc0 13 13 13 13 abcabcb30 a30 55 55 cbbba30 15 15 15,
           15 0 bcb55 ac16 55 16 55 bc15 bc15 55 15 15 bacba0 ba0 55 0 0 b67 67 c55 bcba117 55 55,
           67 55 ac0 c0 a0 0 c0 55 cbc7 b15 a0 7 bcba7 20 20 a7 7 ccb20 20 20 20 bbc0 ba0 15 15,
           15 cacb110 29 13 cbb15 29 29 b15 29 a13 b15 13 bbcacb16 a16 b16 15 b55 ca55 16 55,
           cbaca16 b16 b52 52 16 bca52 34 a55 cb34 34 55 cb34 34 aca16 52 16 b34 34 bbc15 bc15,
           a16 15 15 15 15 bc16 55 a16 cba16 cba16 c15 16 15 16 15 b16 15 cb55 a55 55 55 cb15,
           cb15 15 15 bcba55 c15 55 c15 a55 15 a55 55 c15 bc15 a55 55 15 cbcab7 cba7 43 29 7,
           bcbca7 26 15 a43 26 a7 b15 ca7 26 15 bcb26 26 a7 bc26 7 c26 a7 26 bc29 bc29 a29 29 29,
           29 ab15 7 b15 a7 cb7 cb7 29 7 15 bcb29 29 bc29 a29 b7 29 29 cb29 c80 29 29 b15 bccb15,
           29 15 15 c29 b15 c29 15 acbcabb28 c28 a28 19 cba28 c28 19 ac28 b28 ac28 24 24 bca28 19,
           19 24 abac28 19 19 abac28 24 24 24 24 b19 b19 6 b12 cab12 a19 12 12 ab19 c19 b19 ac19,
           ab19 6 71 71 b12 c12 b12 c12 a9 1 bacaa19 19 19 bcaaa28 19 19 19 abab28 c28 32 79 78,
           ba19 19 78 cabaac28 32 19 19 78 b19 a78 b19 a78 74 ab78 a32 b32 32 ba78 c78 22 ac78,
           b22 a32 22 caaa78 74 74 9 9 cca19 12 a19 ba19 ba19 c12 bb0 1 1 74 74 abcb19 19 abc19,
           b19 a19 74 a78 74 bc74 a74 64 74 c74 abc74 9 9 9 bca74 ba74 1 1 64 1 aabcacb19 b19 24,
           bac19 b19 24 19 24 c19 b19 24 cbabb32 24 24 b78 87 a24 87 b87 a24 ab24 24 50 ca24 b24,
           24 ab24 24 cba24 50 50 b50 a50 9 cbc19 b19 ca19 19 aba24 19 a24 a6 50 a71 71 ac6 ba6,
           c6 50 50 cbc19 b19 a19 71 a6 50 ba50 71 c50 9 bcabb78 a87 a87 ca87 b19 50 50 ab87 50,
           bca50 50 9 50 ababc19 ab78 9 9 cc19 50 9 cb19 71 9 50 b74 9 abbca87 ca87 9 9 a87 9 a50,
           9 9 9 cab50 50 9 9 accab19 71 71 ba71 74 9 ba9 9 9 cacb71 9 9 1 1 acabbcabca28 24 24,
           24 24 24 c24 a24 6 cb24 a24 ac24 6 6 abc24 6 abc24 6 cc24 a24 40 40 b6 40 b6 ba6 40 40,
           bcab24 6 6 a6 bc6 a6 b6 6 c6 ba6 44 44 cab6 c6 b6 94 b6 cb6 a94 6 ba6 a6 83 aa94 c94,
           48 83 abc6 ba6 6 a44 b44 c44 a62 a62 b62 18 abbc40 a40 c6 62 c40 a40 62 c40 a94 c94 48,
           cbc6 a6 b6 c94 48 a94 c94 48 babc6 62 c62 48 bca62 48 48 48 48 babc6 b44 c44 a44 58,
           cc6 a6 b6 83 abc6 a44 18 cb44 ac6 18 48 18 c58 18 cac6 58 58 ac58 18 18 caacb6 48,
           baab6 48 83 83 48 c83 48 bca83 18 18 18 abc48 18 18 18 bbaca24 c24 b6 50 bac24 a24 50,
           c50 9 caa24 50 ac6 44 9 ab11 11 11 caca6 6 b50 44 cb50 a50 44 9 9 caaa24 6 c6 ba6 44,
           44 acba6 44 44 b44 a44 9 cba44 9 ca44 9 9 9 abcaba24 c24 11 cb24 11 11 44 11 cab11 11,
           11 11 9 bacbca6 a6 6 aaa6 6 b6 44 a44 c44 b11 11 caa6 6 ac6 44 b44 a40 62 bacba6 6 a6,
           40 b11 11 ab11 11 62 aaabc6 11 40 40 40 a40 62 bca11 11 11 b11 a11 11 cabca44 c44 b9,
           b9 a44 18 abc44 11 62 9 caac44 62 62 ca62 ba62 18 18 ab62 18 18 babc62 11 c62 11 18,
           aac62 18 18 18 cabb9 18 18 18 18 aacb11 18 18 18 18 aacbacba6 40 40 40 40 40 ba40 c40,
           b11 40 a40 c40 48 cba40 c62 ca62 48 48 a40 cb40 40 48 acbbb11 b11 11 48 48 ba48 18 18,
           cbb48 18 18 18 cacabca62 b62 48 ba48 48 48 48 bb48 18 18 ab48 18 18 18 a18 a18 39,
           accbab6 6 bbb12 c12 a19 12 c6 a6 c58 91 ca6 58 a58 c58 b58 36 aabc6 b6 83 c83 a83 18,
           bc6 58 c83 18 bc58 a18 36 18 bbaca6 b6 a6 58 bac6 50 ca50 71 71 ac6 44 caba6 c6 9 44,
           bca58 9 9 9 9 caacb6 58 abb19 6 58 91 91 91 b71 b71 9 caab6 58 b58 58 abc58 ba58 18 18,
           18 36 abca44 b9 18 9 ac58 18 18 b9 36 abca58 18 18 18 36 bcbacbca9 9 9 9 9 9 a9 36 ab9,
           c9 114 1 aca18 36 36 36 cbabcb12 bc12 91 cba58 12 a58 36 91 bcc12 71 71 36 cac58 36 36,
           36 bcc12 a91 c12 a91 91 cb12 a36 ba36 c12 9 36 a9 1 c36 a36 c36 c36 1 36 cabb9 a36 c36,
           1 36 b1 ca36 1 1 1 aabcbbcbc78 32 32 32 cb32 32 b32 c32 ab32 9 32 cabbb32 c32 b32 c32,
           a24 32 cb24 24 abc24 a24 9 c24 9 9 cba24 50 ca24 9 11 abca24 9 11 11 9 bcb32 a50 9 9 9,
           abacbcb32 9 9 9 11 9 11 b9 11 bbc32 bc32 11 11 ccb32 11 11 11 11 bcbcb11 11 11 11 bc11,
           b11 c11 a39 39 cbc11 a11 39 ac11 39 39 a39 39 cacbb11 b11 c11 b11 c11 a11 18 abcb40 40,
           ab40 40 ca48 18 18 ca40 48 acb40 39 39 39 cabb48 48 18 18 18 bacb11 acb11 ac11 18 18,
           18 18 b11 18 18 c18 39 cbab11 18 18 18 bca18 39 39 39 cba39 39 39 39 bcbbccb22 22 22,
           22 cb22 a22 22 a9 9 c9 ba9 1 11 bcacb32 b32 11 b32 11 cb13 111 13 ab13 11 13 b11 c11,
           b11 a11 1 cabb11 c11 b11 c11 39 cba18 c18 39 39 39 bcb11 b11 b11 a11 39 1 cba39 39 39,
           39 bac1 39 c1 c39 a39 1 ac39 b39 cb39 a39 119 70 cb39 ab39 a39 1 1 b70 70 cbabbccbca22,
           aaa22 64 64 64 22 a22 9 22 22 c9 1 1 bc1 cba1 ba1 bc1 13 1 1 1 13 1 ab1 ca39 1 1 1,
           bb13 ca1 b13 c1 13 ab13 ab13 c1 13 13 13 acb1 a1 70 babc1 70 70 70 ab70 c70 b70 a70,
           102 cb70 102 a102 b96 108 cab1 c1 b1 102 bc1 ac1 a1 c1 b1 37 ca1 1 bb13 a70 b13 37 37,
           ac1 bc1 37 37 cb1 37 37 babb13 c70 b13 a70 96 c70 96 bb13 b13 cac70 96 37 13 ac96 37,
           37 abca102 96 96 acc102 108 37 37 37 cacbb12 ca12 b12 a12 b12 c12 1 ab12 c12 1 1,
           acbabb12 b12 c12 a36 c97 68 a36 c36 97 bb12 cb12 a97 68 68 c97 68 a36 bc97 a97 101 a36,
           c36 c105 101 abcacbb12 ab12 36 68 36 a1 1 cacb1 36 1 1 1 1 ac36 b1 36 cbc36 1 36 1 b1,
           cb1 101 1 cba68 bc68 1 68 acab97 105 101 b68 101 b68 cb68 a101 68 68 b1 a68 1 babcc12,
           bababc12 1 1 1 1 1 1 1 1 bbc23 c23 bc23 aa64 a64 a64 23 23 a4 23 c1 4 1 a1 b1 c1 a1 38,
           abcbca12 b12 10 ac12 b12 113 cb33 10 b33 b33 10 b10 cb10 a1 10 10 bbc23 c23 b23 23 ca4,
           4 b23 a4 23 cba1 4 10 4 cbacca1 38 38 1 c38 1 acb68 68 b38 a1 b38 a1 38 cb38 c68 b38,
           a120 38 38 abc1 b10 b10 b10 a38 10 c38 ba38 38 38 bb10 cb10 c38 10 10 c38 bac38 21 21,
           38 bcbbcbc10 33 10 33 c10 c10 b33 10 10 bbc33 bc33 72 33 cb33 ca33 b33 4 33 b33 33,
           cab4 10 ba4 c10 bc4 b33 4 4 10 abc4 b33 a4 45 4 bbb33 cb33 ca33 25 33 33 ca4 bca4 25,
           25 c4 25 b25 25 ca4 bc10 a4 25 10 ba45 25 c10 a4 25 bcbcb10 ca38 38 10 10 ca38 38,
           bca38 10 10 a38 c38 10 bc10 b10 10 10 cc38 ba38 38 38 acbc38 a38 21 38 ba21 b10 21 21,
           cba21 cb10 21 b10 a21 c21 b10 a21 c21 10 c38 21 bb10 b10 cb10 ca21 10 10 10 ac21 a21,
           bb49 49 21 bcac21 a21 49 b41 41 b41 41 ca38 c38 b41 38 a49 41 bcbacabc64 aba1 73 1 73,
           1 bcabca64 73 73 73 bcb20 a73 20 20 a73 72 b20 20 ca4 bc4 73 4 73 cababacbb0 1 1 13 20,
           73 20 73 20 a13 20 cbcaba20 20 72 ba72 b29 c33 29 72 a20 a20 a20 29 cabac23 72 72 ac4,
           a4 a73 a73 72 cb23 a4 33 72 b72 ab33 33 33 ab20 ab20 a73 72 72 ba20 a20 c33 29 72 a20,
           a20 20 aac1 a1 c4 b77 4 cba4 4 4 cba73 77 4 a77 b20 77 acbca4 bbca4 85 ac4 a4 85 85 a4,
           45 4 aab73 4 bac4 b20 77 bca4 b72 4 20 c4 c45 20 45 bb72 aac45 ab20 45 85 85 85 abc4,
           a45 45 45 b85 45 c4 a4 b45 45 bcb20 caa77 77 ba20 25 aa45 5 25 a20 20 20 acba45 45 c4,
           45 bcb20 a45 20 20 a45 5 cbac45 5 5 45 5 bccb85 aa45 b25 25 25 bab72 85 bb33 25 25 a85,
           25 acb20 25 20 cba20 cb20 25 20 25 b20 b20 25 cacb45 a4 45 ba45 25 45 b25 25 ab25 25,
           25 ab13 cab13 cb13 ca1 4 13 13 b20 cb20 a77 ca77 b20 5 20 20 a13 b13 a13 20 bb29 ca20,
           29 29 cab20 b20 5 ba20 c20 29 a25 ba25 c25 29 25 bac20 29 29 abc20 a20 29 25 cb29 a25,
           c25 29 29 aacc1 ab1 c1 a1 37 bb4 ac1 37 37 37 babcca1 4 b13 abac4 13 37 37 37 caca90,
           90 13 90 13 cacc1 37 37 37 37 bcbc77 c77 13 37 b13 bc90 13 c90 ba13 56 a37 56 c37 a37,
           c37 56 37 cbca1 b4 c115 4 ba4 c4 bc4 a4 4 4 a37 4 a37 c37 a37 21 cbbacb77 b77 4 a90,
           a90 ca90 bb20 5 56 b5 56 cbac77 a77 45 c45 5 ac4 abc4 a4 56 4 bac4 5 5 56 c47 5 ab5,
           a56 5 5 cab4 37 bc4 ab4 4 56 a21 c4 56 aa37 bcba21 56 21 56 21 ab56 56 b5 56 a37 bc21,
           a21 56 21 babbb13 ca13 20 13 cac90 56 5 5 cacb56 37 56 56 a56 5 b5 5 abca37 21 56 21,
           abc56 5 c21 84 bcb5 84 5 ca21 84 84 cbbac4 ac4 b45 a47 47 cb45 47 a5 5 cbac4 45 ca45,
           25 25 ca10 b10 10 aa4 c47 5 a45 25 acb5 45 25 25 ca4 bc10 a47 bac10 25 25 c10 b25 10,
           c10 a10 b10 10 aac4 ba4 47 c4 a4 47 cb47 a4 47 ba47 5 47 acba47 5 47 5 a5 25 baca21,
           a21 c21 b10 21 ac21 a21 bb4 21 21 bca4 bc10 47 60 acb4 b4 a4 47 47 47 cba4 bc10 60 c10,
           60 a21 a21 c21 60 aca21 b60 21 aba21 60 21 60 a60 c60 47 cbc10 a10 10 b10 a10 10,
           bcaacb10 10 47 47 ab5 47 a5 5 aa5 5 5 cbaa60 b10 10 cb10 10 ba5 5 a41 5 aa60 41 a41,
           a41 bc10 5 41 aab47 a60 41 c47 5 a5 5 acaa38 21 21 a21 ca21 b49 21 abb49 21 21 bcba49,
           49 49 ab60 49 60 49 acac21 bb49 21 21 cba21 49 21 bbb10 b10 10 49 49 bacc49 a49 60 60,
           41 ac49 b41 41 41 cbacb10 41 41 41 ac49 41 41 ba41 c41 ba41 5 41 41 abcabcab5 5 5 5,
           cba47 5 47 5 5 a5 b25 5 cabaca21 c21 56 a56 c56 5 bcb47 ca56 47 47 5 cac21 56 bca21 47,
           5 c21 b47 a49 c21 5 cab5 84 5 5 ca21 bc21 49 21 abc21 a21 84 21 ac49 84 cba84 a84 b5,
           49 49 b5 49 bcba5 5 ab47 caab60 21 60 60 47 47 5 acbabc49 a49 60 49 bc60 5 c49 60 49,
           bcab5 c49 92 5 5 ac49 92 92 bbcac60 5 41 41 ca60 41 41 cac49 92 92 41 ab5 cbaa84 5 5,
           a84 ac49 92 92 b5 a5 92 b5 cb5 92 5 bbc25 a25 bc25 a25 29 25 ca5 25 25 cab5 ba41 5 41,
           bc5 25 ab5 41 bc5 25 c41 ca41 25 25 b25 aa5 c5 25 25]
      s2:
        frame:
          - [1, 0, 0]
          - [0, 2, 1]
          - [0, 1-2t, 1-t]
        weight: 11/4
        translations: [t4, t5, t6]
        balls:
          - [e66, s1]
          - [e68, s1]
          - [e72, s1]
          - [p3, e72, s1]
          - [p3, e68, s1]
          - [e63, s3]
          - [t6, t4, e63, s3]
          - [t4^-1, p3, e63, s3]
          - [p3, e63, s3]
          - [e64, s3]
          - [t6^2, t4, e64, s3]
          - [t6^-1, t5, e64, s3]
          - [t6^-1, t5^-1, p3, e64, s3]
          - [p3, e64, s3]
          - [t6, t4^-1, p3, e64, s3]
          - [e73, s1]
          - [p3, e70, s1]
          - [e71, s3]
          - [e70, s1]
          - [t6, e69, s3]
          - [p3, e73, s1]
          - [p3, e71, s3]
          - [t6, p3, e69, s3]
          - [e65, s2]
          - [t6, e65, s2]
          - [p3, e65, s2]
          - [t6, p3, e65, s2]
          - [e67, s2]
          - [t5, e74, s2]
          - [t6^3, t4^-1, t5, e67, s2]
          - [e74, s2]
          - [e76, s2]
          - [e79, s2]
          - [e87, s2]
          - [e86, s2]
          - [t6^3, t4^-1, t5, p3, e65, s2]
          - [t6, t5, p3, e65, s2]
          - [p3, e76, s2]
          - [p3, e79, s2]
          - [p3, e87, s2]
          - [p3, e86, s2]
          - [p3, e81, s3]
          - [t6^-1, e63, s3]
          - [t6^2, t4, e63, s3]
          - [p3, e82, s3]
          - [e82, s3]
          - [t6^4, t4, t5^-1, e65, s2]
          - [t6, t5^-1, e65, s2]
          - [e81, s3]
          - [t6^4, t4, t5^-1, e78, s1]
          - [t5^-1, e83, s1]
          - [t6^-1, p3, e63, s3]
          - [t6, t4^-1, p3, e63, s3]
          - [t6^3, t4^-1, t5, p3, e78, s1]
          - [t5, p3, e83, s1]
          - [p3, e93, s2]
          - [t6^3, t4, e93, s2]
          - [t6^2, t4^-1, p3, e93, s2]
          - [e93, s2]
          - [t6, e71, s3]
          - [e69, s3]
          - [p3, e69, s3]
          - [t6, p3, e71, s3]
          - [t6^-1, e67, s2]
          - [e80, s2]
          - [t6^2, t4^-1, t5, e67, s2]
          - [p3, e88, s2]
          - [t6, t5, e74, s2]
          - [t6, e74, s2]
          - [e83, s1]
          - [e78, s1]
          - [p3, e97, s1]
          - [e97, s1]
          - [e75, s2]
          - [p3, e83, s1]
          - [p3, e78, s1]
          - [p3, e80, s2]
          - [e88, s2]
          - [p3, e75, s2]
          - [p3, e85, s2]
          - [e85, s2]
          - [e77, s1]
          - [t6, e84, s1]
          - [p3, e77, s1]
          - [t6, p3, e84, s1]
          - [e100, s3]
          - [t6, e100, s3]
          - [p3, e90, s2]
          - [e90, s2]
          - [t6, t4^-1, p3, e90, s2]
          - [t6^2, t4, e90, s2]
          - [t5^-1, e68, s1]
          - [t6^4, t4, t5^-1, e72, s1]
          - [t6, t4, e64, s3]
          - [t6, e64, s3]
          - [t6, e63, s3]
          - [t4, e63, s3]
          - [t4^-1, p3, e64, s3]
          - [t6, p3, e64, s3]
          - [t6^-1, t4^-1, p3, e63, s3]
          - [t6, p3, e63, s3]
          - [t6^2, t4^-1, t5, p3, e65, s2]
          - [t6^2, t5, p3, e65, s2]
          - [t5, p3, e68, s1]
          - [t6^3, t4^-1, t5, p3, e72, s1]
          - [t6^3, t4, t5^-1, e65, s2]
          - [t6^2, t5^-1, e65, s2]
          - [t6^3, t4, t5^-1, e78, s1]
          - [t6^2, t4^-1, t5, p3, e78, s1]
          - [t6, t5^-1, e83, s1]
          - [t6, t5, p3, e83, s1]
          - [t6^-2, t5, e64, s3]
          - [t5, e64, s3]
          - [t6^-1, e73, s1]
          - [t6, e70, s1]
          - [t6, p3, e77, s1]
          - [t6, e77, s1]
          - [t6^-1, p3, e81, s3]
          - [t6^-1, e81, s3]
          - [t6, e82, s3]
          - [t6, p3, e82, s3]
          - [t6, p3, e70, s1]
          - [t6^-1, p3, e73, s1]
          - [p3, e84, s1]
          - [p3, e94, s2]
          - [e98, s2]
          - [t6^3, t4, e64, s3]
          - [e94, s2]
          - [t6, p3, e91, s2]
          - [t6^-1, e64, s3]
          - [p3, e95, s2]
          - [t6, e91, s2]
          - [e84, s1]
          - [p3, e98, s2]
          - [e95, s2]
        tree:
          [bbacacbbaacba47 c50 47 a47 cb47 42 47 b47 ac47 b47 a4 47 47 cacb30 a50 30 b50 b50 bb42,
           42 42 c30 b30 b30 50 ba47 c50 b47 47 a47 cc50 a58 50 58 ca30 a30 129 acab30 50 30 ab50,
           cb50 a50 50 a58 b50 58 b30 b30 50 30 acbba42 42 42 c42 a42 42 bcbaaab47 c42 4 47 47,
           a47 58 acb42 42 ba4 47 a4 4 ab42 42 58 aa4 4 ac37 4 ba47 58 37 caaa4 4 b37 4 a37 cb42,
           42 37 a4 a4 4 caac30 b30 42 30 30 abcbaac30 58 30 30 abc42 58 c42 58 17 aac58 37 58,
           cab30 58 30 a58 b30 a58 30 cab58 c42 37 17 a37 cbba37 17 17 17 37 c30 ab30 b30 17 30,
           bcabc42 ab42 42 42 c42 abc42 b42 9 a9 c42 9 37 17 aaa9 4 cb37 a4 37 4 acba37 17 37 b37,
           a4 37 c17 bc17 a37 17 a37 17 acbcab42 42 42 aa9 45 ac37 4 17 aca9 45 9 c17 45 a9 cb45,
           4 9 c17 acb37 45 a4 4 c17 ba37 37 45 abcababc47 ca9 47 9 c4 9 b47 4 c4 9 bb47 a4 47 4,
           ba9 ac4 9 4 9 bca9 4 9 c9 ab9 c9 a5 9 9 bcababca91 c50 91 47 bca47 58 47 ca47 c58 4 47,
           cb50 abc50 58 c58 4 b50 c50 a58 50 ba91 c50 91 ca4 bc50 91 4 4 cba37 bca58 a58 b30 58,
           37 37 a4 4 4 bcab30 c30 50 30 aacb50 aab50 4 74 74 b50 4 c50 74 b30 c30 a74 30,
           abcabc30 bac30 4 50 37 ca37 30 4 c30 32 ca4 b74 4 4 cbca37 32 37 37 4 cac30 32 30 ac32,
           4 32 abcb91 4 4 4 bcbaa91 c50 91 74 a4 a4 74 ba91 4 4 4 ca4 bcb37 a4 37 4 ca4 b4 4 4,
           ab4 9 4 acbac12 a30 12 12 cabc125 17 17 25 ba17 12 ac17 b17 c17 a17 17 17 cbab30 c30,
           a32 30 12 bcabac17 32 30 c17 a32 b17 17 b12 17 aab32 4 b32 32 ab30 cb30 a32 30 32 12,
           acbac37 4 c17 ab32 a4 c17 4 b17 c17 a32 17 ac45 4 c79 a45 79 a4 ba4 32 4 cbb17 79 79,
           aacab32 b4 16 71 b32 4 71 71 baabca74 30 74 cb74 4 4 bc30 74 c32 4 b30 ca30 12 32 ab4,
           4 bca32 cb12 32 32 a4 32 bca4 c71 32 4 bca16 0 0 0 cc25 ab12 ba12 c25 12 17 bc25 a12,
           25 25 b12 abc12 ac12 32 12 cb12 c79 c79 0 bbc71 ba32 12 a32 0 c71 0 0 bca12 cc25 12 12,
           12 cca17 25 ba12 b12 a12 c17 0 0 ca71 ca71 71 0 0 aabcc9 b9 a9 9 acbc9 68 acb68 5,
           bac68 bac68 5 68 5 68 5 68 babcac9 b9 106 9 a106 109 cab106 106 c68 a109 68 b106 106,
           c68 ab68 b109 109 68 bbcbca5 68 5 5 5 5 5 cb9 c9 a68 9 b68 ab68 5 68 cbca9 9 bac9 5 9,
           ca5 9 5 cbca9 9 5 5 5 b5 c5 b5 5 cbacbc4 ba9 47 9 9 9 cb4 4 baba9 26 9 26 9 ac9 26,
           cca9 26 9 26 abc9 b9 a68 c9 68 bcbc9 5 5 5 5 bc9 b9 a9 9 c26 bbba5 9 5 5 5 cacbabcba4,
           74 4 4 4 ca74 b30 32 b74 4 ab4 c4 26 4 ba26 4 26 cbabac12 c30 74 12 c32 a74 32 12,
           abc32 4 bcba4 32 0 4 0 bac12 32 12 bbc0 ac32 4 12 0 0 abcb74 26 26 26 bacb12 c12 26 26,
           c12 b12 26 caca26 cb12 26 26 26 cb12 ba4 b12 0 0 a26 26 26 abc26 a9 26 26 26 caca25,
           bca25 10 25 25 acabacb12 25 12 c25 b12 c25 12 c25 aca25 25 b12 bab12 0 3 0 c25 ac25,
           b12 25 25 bc25 b75 25 25 ba12 ba12 cc75 27 12 ca39 75 39 aba12 c39 12 bbca12 c3 39 0 0,
           0 bc3 39 bc3 ba39 3 0 0 cba3 25 25 bacb75 3 ab27 39 75 bc3 ba75 3 3 3 a3 b3 c25 3,
           acabcb10 a10 10 10 cbbba10 6 6 6 6 25 bcb10 ac63 10 63 10 bc6 bc6 10 6 6 bacba25 ba25,
           10 10 10 b3 3 c10 bcba46 10 10 3 10 ac25 c10 a25 10 c25 10 bcacb63 a63 b63 6 b10 ca10,
           63 10 cbaca63 b63 b107 107 63 bca107 105 a10 cb10 105 10 cb105 105 aca63 107 63 b105,
           105 bbc6 bc6 a63 6 6 6 6 bc63 10 a63 cba63 cba63 c6 63 6 63 6 b63 6 cb10 a10 10 10 cb6,
           cb6 6 6 bcba10 c6 10 c6 a10 6 a10 10 c6 bc6 a10 10 6 aacb12 abc12 ac12 c12 26 12 cc0,
           ac0 a71 71 71 cbab12 ac0 22 12 12 0 a26 22 bca12 c39 12 12 cbbcba12 39 a0 39 71 c0 71,
           0 b12 cc0 73 73 cabca26 12 26 26 b12 bac12 26 12 22 26 ccbab27 c39 a12 27 abc75 27 c3,
           39 bc75 a27 75 c3 b75 3 abca39 3 ac39 b12 39 39 bc3 ac39 71 3 bc0 a0 15 0 b3 3 ba12,
           b27 ca27 39 27 bcaa12 b27 c39 b27 a27 39 ab39 39 b39 3 ab12 22 ba27 c39 27 cab27 22 34,
           22 aca71 a71 cb39 3 a71 b39 b3 15 bb22 73 73 caba39 3 3 3 bacab22 ca22 39 22 b34 ac3,
           22 3 22 c3 34 aca73 48 73 c3 48 ba12 ca12 27 12 cba12 22 a22 cb22 ca22 22 22 22 a26,
           bc22 128 22 cabcabcba3 92 3 ba75 ac92 49 92 aa75 3 3 3 bc3 b92 3 3 abcab27 ca27 75 27,
           ac75 49 cb49 3 b49 a75 a75 b49 3 a27 b27 c49 27 aca39 c3 39 a27 c39 27 bcc3 ab75 3 3,
           ac39 27 bcba49 c3 27 34 27 c3 a27 34 c3 bc34 a39 34 34 bacbac92 49 92 c3 abc92 49 3 3,
           b49 ab49 ca49 56 49 bc56 49 c3 56 bc46 ac92 49 92 bc46 a56 46 c46 ac3 56 46 c3 babc34,
           aab27 56 56 56 34 34 a3 3 ca3 b3 10 abc3 b34 a34 3 c3 ab3 3 3 3 bcbaa3 c10 3 10 10,
           abb46 a46 3 3 bab46 3 bcc10 a46 10 46 c10 3 c10 3 bc10 a3 10 ca10 b10 ca10 6 10 10,
           bbaca27 cab27 b27 49 b49 cab49 56 56 b49 a49 49 a27 b27 49 aa126 27 27 acbacb46 46 49,
           46 ac56 ca49 56 49 46 acb27 b27 49 27 cb49 b49 bb43 43 43 b27 a27 49 cb46 a46 cb46 a46,
           3 46 bac46 49 46 ac46 b46 43 46 acaca27 b27 b27 22 27 bcacab27 a27 56 56 a27 b27 56,
           a56 c34 56 ba27 a27 c56 27 a27 bc56 43 c56 43 cac34 bba27 34 22 22 34 a22 b56 c34 43,
           a27 a27 cb27 43 27 cbcaaba56 46 34 c3 34 a3 3 baa56 46 a46 a46 b46 c3 43 aa56 b43 43,
           cba46 3 a3 3 b43 43 caa3 3 3 aac34 b43 43 34 ab34 3 a3 3 bba43 43 43 ca43 43 43,
           bcaacbca22 34 22 a22 34 22 cb34 a34 3 ba22 34 34 ac3 b34 a34 3 a3 10 a22 bca43 b43 43,
           43 ca34 bcb43 10 43 ac10 43 10 43 acacba34 48 48 22 ca3 3 b34 48 22 cac10 b48 3 10,
           bcaa22 c3 34 a48 10 a43 b43 43 ac48 22 c10 a48 10 accbaabcab9 9 cba45 17 45 b45 a9 45,
           a9 b9 9 ccba9 ab9 9 45 88 ba9 88 ab9 b9 99 b88 81 acb9 acb9 16 16 16 bb9 16 16 cb9 16,
           16 cbc17 ab45 45 17 cab17 ba45 17 ca88 17 a88 c17 a88 17 17 abab45 88 b45 c17 a45 45,
           ba88 a88 c45 a88 b45 16 81 ab45 abc17 c45 16 cab17 81 17 16 c17 b79 16 b17 76 bacb45,
           a4 c45 4 4 cbc17 45 a45 45 ba4 45 cba16 45 16 16 cbcaba9 a4 45 a9 16 a79 79 a16 16 16,
           16 acb17 a17 17 cb17 a79 76 ab79 16 79 c25 ac17 b17 79 25 acbcaba99 b99 99 81 bacba99,
           17 122 81 c17 aaa81 76 76 17 a81 c122 81 ab81 aac99 5 16 16 ba81 ba81 76 16 16 cab81,
           abc99 5 5 81 b81 a16 16 aaa5 16 16 16 aa16 16 16 cabcab17 c17 76 17 76 caba81 76 cba16,
           76 16 16 b76 ca76 85 76 b16 16 b25 c85 a76 b25 a76 25 ca16 b76 a16 b76 a16 cb25 b25 23,
           0 a16 0 abcabab9 ac9 5 9 9 ac16 5 16 bb4 16 16 bacbac9 5 9 5 5 b9 c16 a5 16 a5 c16 5,
           bca5 16 5 5 bcabcbacab4 16 79 16 79 16 16 16 bcbca17 25 0 0 0 0 aba16 0 0 0 0 acbbca5,
           ba5 26 5 5 5 abc5 c5 b5 7 cb5 c5 7 7 cab5 0 0 acb5 7 bb5 7 7 c0 b134 0 bacab5 ac5 b59,
           c59 b59 7 59 b5 59 abcab5 c5 a94 59 59 bc5 a94 59 a94 119 bcabc59 94 ca94 59 94 59 b94,
           94 bcbca94 7 7 7 7 7 b59 c59 ba119 59 7 cb5 a59 26 59 bacbcab59 7 7 7 7 b7 7 ca59 59,
           ba20 59 20 ac7 b7 c7 116 c20 c20 b20 20 cbcababc0 26 0 0 0 0 a26 bc0 26 0 0 ab26 bc26,
           59 c20 c20 ba20 59 c20 a20 aaa20 86 86 86 b26 cc0 b26 a26 b26 a26 b26 c0 26 26 cacab25,
           c25 cb25 ab25 ab25 c25 0 25 25 0 b25 bc61 25 ccba61 18 caa85 a85 a85 18 18 18 18 18,
           bcabc25 0 0 25 a0 ba0 bc25 0 0 0 0 cbac61 b6 a25 61 cab61 cba61 118 8 61 bcbca61 93 6,
           a118 93 a61 b6 ca61 93 6 bcb93 93 a61 bc93 61 c93 a61 93 bc8 bc8 a8 93 8 8 ab6 61 b6,
           a61 cb61 cb61 8 61 6 bacba18 18 18 a61 61 cb8 8 bc8 a8 b61 8 8 accb18 18 18 18 cb8,
           c132 8 8 bbc6 aba25 6 6 6 6 acacb124 0 0 cbb6 8 8 b6 8 a0 b6 0 bccb6 8 6 6 c8 b6 c8 6,
           cabca0 ba0 15 0 abc0 bc0 a26 22 0 0 bc15 ba73 c15 a73 b3 15 15 15 0 bcbab10 ca15 6 15,
           c6 ba10 c6 10 6 ac6 15 6 abb3 15 15 ba10 b10 a10 c6 10 a15 c6 15 bc6 a15 6 6 baaca26,
           cb22 73 22 26 cca73 b73 15 b22 a77 73 b22 a22 22 acbacba48 3 c15 ba73 15 15 bc48 22,
           a73 48 c3 b48 ac3 48 3 c15 bca15 15 aa73 73 baa48 3 10 a15 10 15 bca22 b48 48 22,
           caab22 77 b48 acb73 15 22 bcc15 48 22 c15 a22 b22 82 bab48 ca48 48 22 b48 90 baacab48,
           15 90 48 90 90 82 a22 b22 ba22 48 caca22 90 22 90 a22 90 bcab10 10 10 acb48 a48 10,
           ba22 48 48 b10 10 cac15 b10 15 cbb10 15 15 b10 a15 c15 b10 15 cba90 10 ab90 82 b10 b10,
           100 baa48 b10 10 10 90 acca0 15 ab77 ab77 ac0 b26 b26 24 15 15 15 ab26 cab26 a26 77 77,
           86 bc77 a22 b22 c77 22 cb15 15 ab77 c77 a86 77 ba77 82 c15 ba77 15 15 ca15 a15 15,
           bcababa77 82 15 82 15 b82 a15 a15 c6 100 abaca22 a77 a77 82 22 c82 ba114 100 114 ac82,
           114 82 bab100 100 100 82 ca15 a15 a15 6 ab82 a15 15 b82 a115 bc6 100 6 bacacbbacbc123,
           5 5 5 ccb16 16 16 16 acb5 5 b5 c5 ab5 60 5 cb16 a16 60 a60 60 acabbb5 c5 b5 c5 a5 5,
           cb97 97 abc97 a97 60 c97 60 60 cba97 117 ca97 60 7 abca97 60 7 7 60 bcb5 a117 60 60 60,
           abacbcb5 60 60 60 7 60 7 b60 7 c60 ba60 23 7 babc5 bc5 7 7 ccb5 7 7 7 cacb5 b5 7 b5 7,
           cb5 127 0 ab0 7 0 b7 c7 a7 b7 a7 23 cabbccbca16 aaa16 85 85 85 16 a16 60 16 16 c60 23,
           23 bc23 cba23 ba23 bc23 0 23 23 23 0 23 b0 ca23 b0 c23 0 ab0 ab0 c23 0 0 0 cabb7 c7 a7,
           20 cba7 c7 20 ac7 b7 ac7 14 14 bca7 20 20 14 abac7 20 20 abac7 14 14 14 14 b20 b20 2,
           b0 cab0 a2 0 0 ab20 c20 b20 ac20 ab2 2 78 78 b0 c0 b0 c0 a19 24 bacaa20 20 20 bcaaa7,
           20 20 20 abab7 c7 95 116 84 ba20 20 84 cabaac7 95 20 20 84 b20 a84 b20 a84 66 ab84 a95,
           b95 95 ba84 c84 121 ac84 b121 a95 19 caaa66 66 66 19 19 cca20 0 a20 ba20 ba20 c0 bb26,
           24 24 66 66 abcb20 20 abc20 b20 a20 66 a66 66 bc66 a66 86 66 c66 abc66 19 19 19 bca66,
           ba66 24 24 86 24 aabcacb20 b20 14 bac20 b20 14 20 14 c20 b20 14 cbabb95 95 14 b84 89,
           a14 89 b89 a14 ab14 14 41 ca14 b14 14 ab14 14 cba14 41 41 b41 a41 19 cbc20 b20 ca20 20,
           aba14 20 a14 a2 41 a78 78 ac2 ba2 c2 41 41 cbc2 b20 a2 41 a2 41 ba41 41 c41 19 bcabb84,
           a89 a89 ca89 b20 41 41 ab89 41 bca41 41 19 41 ababc20 ab66 19 19 cc20 41 19 cb20 78 19,
           41 b66 19 abbca89 ca89 19 19 a89 19 a41 19 19 19 cab41 41 19 19 accab20 78 78 ba78 66,
           19 ba19 19 19 cacb78 19 19 24 24 ccbacabc85 aba23 64 23 64 23 bcabca85 64 64 64 bcb18,
           a64 18 18 a64 64 b18 18 ca21 bc21 64 21 64 cababacbb25 23 23 0 18 64 18 64 18 a0 18,
           cbcaba18 18 83 ba83 b8 c96 8 83 a18 a18 a18 8 cabac113 83 83 ac21 a21 a64 a64 64 cb113,
           a113 96 83 b83 ab96 96 96 ab18 ab18 a64 83 83 ba18 a18 c96 8 83 a18 a18 18 aac23 a23,
           c21 b80 21 cba21 21 21 cba64 80 21 a80 b18 80 acbca21 bbca21 87 ac21 a21 87 87 a21 44,
           21 aab64 21 bac21 b18 80 bca21 b64 21 18 c21 c44 18 44 bb83 aac44 ab18 44 87 87 87,
           abc21 a44 44 44 b87 44 c21 a21 b44 44 bcb18 caa80 80 ba18 13 aa44 1 13 a18 18 18,
           acba44 44 c21 44 bcb18 a44 1 1 a44 1 cbac44 1 1 44 1 bccb87 aa44 b13 13 13 bab83 87,
           bb96 96 13 a87 13 acb18 13 18 cba18 cb18 13 18 13 b18 b18 13 cacb44 a21 44 ba44 13 44,
           b13 13 ab13 13 13 ab0 cab0 cb0 ca23 21 0 0 b18 cb18 a80 ca80 b1 1 18 18 a0 b0 a0 1 bb8,
           ca18 8 8 cab18 b18 1 ba18 c18 8 a13 ba13 c13 8 13 bac18 8 8 abc18 a18 8 13 cb8 a13 c13,
           8 8 acb0 ca0 b0 a0 b0 c0 24 ab0 c0 24 24 abcc0 bababc0 24 24 24 24 24 24 24 24 bbc15,
           c15 bc15 aa86 a86 a86 15 15 a62 15 c24 62 24 cbaca0 b0 8 ac0 b6 130 cb6 8 b6 b6 8,
           bcbc8 6 8 6 c8 c8 b6 8 b8 cab8 a24 8 8 8 bbac15 c15 b15 15 c6 bc6 115 6 aca62 62 b15,
           a15 15 cb6 ca6 b6 62 6 b6 6 acba24 62 8 62 cab62 8 ba62 c8 bc62 b6 62 62 8 abc62 b6,
           a62 120 62 bbb6 cb6 ca6 6 6 6 ca62 bca62 98 98 c62 98 b98 98 ca62 bc8 a62 98 8 ba120,
           98 c8 a62 98 acaabcbcb7 7 7 7 bc7 b7 c7 a14 14 cbc7 a7 14 ac7 14 14 a14 14 cacbb7 b7,
           c7 b7 c7 a7 65 abcb101 101 ab101 101 ca108 65 65 ca101 108 acb101 101 14 14 cabb108,
           108 65 65 65 bacb7 acb7 ac7 65 65 65 65 b7 65 65 c65 14 cbab7 65 65 65 bca65 14 14 14,
           cba14 14 14 14 cabb7 c7 b7 c7 14 cba65 c65 14 14 14 bcb7 b7 b7 a7 111 23 cba14 111 111,
           14 bac23 14 c23 c23 a23 23 ac14 b14 cb14 a14 35 2 cb23 ab23 a14 23 23 b2 2 cab23 ca14,
           23 23 23 acb23 a23 2 babc23 2 2 2 ab2 c2 b2 a2 70 cb2 70 a70 b33 29 cab23 c23 b23 70,
           bc23 ac23 a23 c23 b23 11 ca23 23 bb0 a2 b0 11 11 ac23 bc23 11 11 cb23 11 11 babb0 c2,
           b0 a2 33 c2 33 bb0 b0 cac2 33 11 11 ac33 11 11 abca70 33 33 acc70 29 11 11 11,
           acabbcabca7 14 14 14 14 14 c14 a14 2 cb14 a14 ac14 2 2 abc14 2 abc14 2 cc14 a14 35 35,
           b2 35 b2 ba2 35 35 bcab14 2 2 a2 bc2 a2 b2 2 c2 ba2 40 40 cab2 c2 b2 104 b2 cb2 a2 2,
           ba2 a2 70 aa104 c2 53 70 abc2 ba2 2 a40 b40 c40 a57 a57 b57 29 abbc35 a35 c2 57 c35,
           a35 57 c35 a104 c104 53 cbc2 a2 b2 c2 53 a104 c104 53 babc2 57 c57 53 bca57 53 53 53,
           53 babc2 b40 c40 a40 33 cc2 a2 b2 70 abc2 a40 29 cb40 ac2 29 53 29 c33 29 cac2 33 33,
           ac33 29 29 caacb2 53 baab2 70 70 70 53 c70 53 bca70 29 29 29 abc53 29 29 29 bbaca14,
           c14 b2 41 bac14 a14 41 c41 19 caa14 41 ac2 40 19 ab52 52 52 caca2 2 b41 40 cb41 a41 40,
           19 19 caaa14 2 c2 ba2 40 40 acba2 40 40 b40 a40 19 cba40 19 ca40 19 19 19 abcaba14 c14,
           52 cb14 52 52 40 52 cab52 52 52 52 19 bacbca2 a2 2 aaa2 2 b2 40 a40 c40 b52 52 caa2 2,
           ac2 40 b40 a35 57 bacba2 2 a2 35 b52 52 ab52 35 57 aaabc2 35 35 35 35 a35 57 bca52 52,
           52 b52 a52 52 cabca40 c40 b19 b19 a40 29 abc40 52 57 19 caac40 57 57 ca57 ba57 29 29,
           ab57 29 29 babc57 52 c57 52 29 aac57 29 29 29 cabb19 29 29 29 29 aacb52 29 29 29 29,
           aacbacba2 35 35 35 35 35 ba35 c35 b35 35 a35 c35 53 cba35 c57 ca57 53 53 a35 cb35 35,
           53 acbbb52 b52 52 53 53 ba53 29 29 cbb53 29 29 29 cacabca57 b57 53 ba53 53 53 53 bb53,
           29 29 ab53 29 29 29 a29 a29 11 accbab2 2 bbb0 c0 a2 0 c2 a2 c33 72 ca2 33 a33 c33 b33,
           11 aabc2 b2 70 c70 a70 29 bc2 33 c70 29 bc33 a29 11 29 bbaca2 b2 a2 33 bac2 41 ca41 78,
           78 ac2 40 caba2 c2 19 33 bca33 19 19 19 19 caacb2 33 abb2 2 33 72 72 72 b78 b78 19,
           caab2 33 b33 33 abc33 ba33 29 29 29 11 abca33 b19 29 19 ac33 29 29 b19 11 abca33 29 29,
           29 11 bcbacbca19 19 19 19 19 19 a19 11 ab19 c19 131 24 aca29 11 11 11 cbabcb0 bc0 72,
           cba33 11 a33 11 72 bcc0 78 78 11 cac33 11 11 11 bcc0 a72 c0 a72 72 cb0 a11 ba11 c11 19,
           11 a19 24 c11 a11 c11 c11 24 11 cabb19 a11 c11 24 11 b24 ca11 24 24 24 caacc23 ab23,
           c23 a23 11 bb21 ac23 11 11 11 babcca23 21 b0 abac21 11 11 11 11 caca72 72 0 72 0,
           cacc23 11 11 11 11 bcbc80 c80 0 11 b0 bc72 0 c72 ba11 38 a11 38 c11 a11 c11 38 11,
           cbca23 b21 c133 21 ba21 c21 bc21 a21 21 21 a11 21 a11 c11 a11 28 cbbacb80 b80 21 a72,
           a72 ca72 bb1 1 38 b1 38 cbac80 a80 44 c44 1 ac21 abc21 a21 38 21 bac21 1 1 31 c31 1,
           ab1 a38 1 1 cab21 11 bc21 ab21 28 31 a28 c28 38 aa11 bcba28 38 28 38 28 ab38 38 b1 38,
           a11 bc28 a28 38 28 babbb0 ca0 1 0 cac72 38 1 1 cacb38 11 38 38 a38 1 b1 1 abca11 28 38,
           28 abc38 1 c28 69 bcb1 69 1 ca28 69 69 cbbac21 ac21 b44 a31 31 cb44 31 a1 1 cbac21 44,
           ca44 13 13 ca51 b51 51 aa21 c31 1 a44 13 acb1 44 13 13 ca21 bc51 a31 bac51 13 13 c51,
           b13 51 c51 a51 b51 51 aac21 ba21 31 c21 a21 31 cb31 a21 31 ba31 1 31 acba31 1 31 1 a1,
           13 baca28 a28 c28 b51 28 ac28 a28 bb21 28 28 bca21 bc51 31 55 acb21 b21 a28 31 31 31,
           cba28 bc51 55 c51 55 a28 a28 c28 55 aca28 b55 28 aba28 55 28 55 a55 c55 31 cbc51 a51,
           51 b51 a51 51 bcaacb51 51 31 31 ab1 31 a1 1 aa1 1 1 cbaa55 b51 36 cb51 51 ba1 1 a36 1,
           aa55 36 a36 a36 bc36 1 36 aab31 a55 36 c31 1 a1 1 acaa11 28 28 a28 ca28 b54 28 abb54,
           28 28 bcba54 54 54 ab55 54 55 54 acac28 bb54 28 28 cba28 54 28 bbb51 b51 51 54 54,
           bacc54 a54 55 55 36 ac54 b36 36 36 cbacb36 36 36 36 ac54 36 36 ba36 c36 ba36 1 36 36,
           abcabcab1 1 1 1 cba31 1 31 1 1 a1 b13 1 cabaca28 c28 38 a38 c38 1 bcb31 ca38 31 31 1,
           cac28 38 bca28 31 1 c28 b31 a54 c28 1 cab1 69 1 1 ca28 bc28 54 28 abc28 a28 69 28 ac54,
           69 cba69 a69 b1 69 54 b1 54 bcba1 1 ab31 caab55 28 55 55 31 31 1 acbabc54 a54 55 54,
           bc55 1 c54 55 54 bcab1 c54 1 1 1 ac54 103 103 bbcac55 1 36 36 ca55 36 36 cac54 103 103,
           36 ab1 cbaa69 1 1 a69 ac54 1 103 b1 a1 1 b1 cb1 103 1 bbc13 a13 bc13 a13 8 13 ca1 13,
           13 cab1 ba36 1 36 bc1 13 ab1 36 bc1 13 c36 ca36 13 13 b13 aa1 c1 13 13 acacbabb0 b0,
           c11 a11 c38 1 a11 c11 38 bb0 cb0 a38 1 1 c38 1 a11 bc38 a38 69 a11 c11 c28 69 abcacbb0,
           ab0 11 1 11 a24 24 cacb24 11 24 24 24 24 ac11 b24 11 cbc11 24 11 24 b24 cb24 69 24,
           cba1 bc1 24 1 acab38 28 69 b1 69 b1 cb1 a69 1 1 b24 a1 24 a24 b24 c24 a24 13 acbacca24,
           24 24 24 c13 24 acb1 1 b24 a24 b24 a24 13 cb13 c1 b13 a36 13 13 abc24 b8 b8 b8 a112 8,
           c13 ba112 13 112 bb8 cb8 c13 8 8 c13 bac13 67 67 13 bcbcb8 ca13 13 8 8 ca13 13 bca13 8,
           8 a13 c13 8 bc8 b8 8 8 cc13 ba13 13 13 acbc13 a13 67 13 ba67 b8 67 67 cba67 cb8 67 b8,
           a67 c67 b8 a67 c67 8 c13 67 bb8 b8 cb8 ca67 8 8 8 ac67 a67 bb110 110 67 bcac67 a67 110,
           b102 102 b102 102 ca13 c13 b102 102 a110 102]
      s3:
        frame:
          - [-1-t, -2+t, -1]
          - [1, -1, 0]
          - [4-t, 1-2t, 2-t]
        weight: 11/4
        translations: [t7, t8, t9]
        balls:
          - [e128, s3]
          - [e130, s3]
          - [e134, s3]
          - [p5, e134, s3]
          - [p5, e130, s3]
          - [e125, s2]
          - [t9, t7, e125, s2]
          - [t7^-1, p5, e125, s2]
          - [p5, e125, s2]
          - [e126, s1]
          - [t9^2, t7, e126, s1]
          - [t9^-1, t8, e126, s1]
          - [t9^-1, t8^-1, p5, e126, s1]
          - [p5, e126, s1]
          - [t9, t7^-1, p5, e126, s1]
          - [e135, s2]
          - [p5, e132, s2]
          - [e133, s3]
          - [e132, s2]
          - [t9, e131, s3]
          - [p5, e135, s2]
          - [p5, e133, s3]
          - [t9, p5, e131, s3]
          - [e127, s2]
          - [t9, e127, s2]
          - [p5, e127, s2]
          - [t9, p5, e127, s2]
          - [e129, s1]
          - [t8, e136, s1]
          - [t9^3, t7^-1, t8, e129, s1]
          - [e136, s1]
          - [e138, s3]
          - [e141, s1]
          - [e149, s1]
          - [e148, s3]
          - [t9^3, t7^-1, t8, p5, e127, s2]
          - [t9, t8, p5, e127, s2]
          - [p5, e138, s3]
          - [p5, e141, s1]
          - [p5, e149, s1]
          - [p5, e148, s3]
          - [p5, e143, s2]
          - [t9^-1, e125, s2]
          - [t9^2, t7, e125, s2]
          - [p5, e144, s2]
          - [e144, s2]
          - [t9^4, t7, t8^-1, e127, s2]
          - [t9, t8^-1, e127, s2]
          - [e143, s2]
          - [t9^4, t7, t8^-1, e140, s1]
          - [t8^-1, e145, s1]
          - [t9^-1, p5, e125, s2]
          - [t9, t7^-1, p5, e125, s2]
          - [t9^3, t7^-1, t8, p5, e140, s1]
          - [t8, p5, e145, s1]
          - [p5, e155, s3]
          - [t9^3, t7, e155, s3]
          - [t9^2, t7^-1, p5, e155, s3]
          - [e155, s3]
          - [t9, e133, s3]
          - [e131, s3]
          - [p5, e131, s3]
          - [t9, p5, e133, s3]
          - [t9^-1, e129, s1]
          - [e142, s1]
          - [t9^2, t7^-1, t8, e129, s1]
          - [p5, e150, s1]
          - [t9, t8, e136, s1]
          - [t9, e136, s1]
          - [e145, s1]
          - [e140, s1]
          - [p5, e159, s1]
          - [e159, s1]
          - [e137, s3]
          - [p5, e145, s1]
          - [p5, e140, s1]
          - [p5, e142, s1]
          - [e150, s1]
          - [p5, e137, s3]
          - [p5, e147, s3]
          - [e147, s3]
          - [e139, s1]
          - [t9, e146, s1]
          - [p5, e139, s1]
          - [t9, p5, e146, s1]
          - [e162, s2]
          - [t9, e162, s2]
          - [p5, e152, s1]
          - [e152, s1]
          - [t9, t7^-1, p5, e152, s1]
          - [t9^2, t7, e152, s1]
          - [t8^-1, e130, s3]
          - [t9^4, t7, t8^-1, e134, s3]
          - [t9, t7, e126, s1]
          - [t9, e126, s1]
          - [t9, e125, s2]
          - [t7, e125, s2]
          - [t7^-1, p5, e126, s1]
          - [t9, p5, e126, s1]
          - [t9^-1, t7^-1, p5, e125, s2]
          - [t9, p5, e125, s2]
          - [t9^2, t7^-1, t8, p5, e127, s2]
          - [t9^2, t8, p5, e127, s2]
          - [t8, p5, e130, s3]
          - [t9^3, t7^-1, t8, p5, e134, s3]
          - [t9^3, t7, t8^-1, e127, s2]
          - [t9^2, t8^-1, e127, s2]
          - [t9^3, t7, t8^-1, e140, s1]
          - [t9^2, t7^-1, t8, p5, e140, s1]
          - [t9, t8^-1, e145, s1]
          - [t9, t8, p5, e145, s1]
          - [t9^-2, t8, e126, s1]
          - [t8, e126, s1]
          - [t9^-1, e135, s2]
          - [t9, e132, s2]
          - [t9, p5, e139, s1]
          - [t9, e139, s1]
          - [t9^-1, p5, e143, s2]
          - [t9^-1, e143, s2]
          - [t9, e144, s2]
          - [t9, p5, e144, s2]
          - [t9, p5, e132, s2]
          - [t9^-1, p5, e135, s2]
          - [p5, e146, s1]
          - [p5, e156, s3]
          - [e160, s1]
          - [t9^3, t7, e126, s1]
          - [e156, s3]
          - [t9, p5, e153, s1]
          - [t9^-1, e126, s1]
          - [p5, e157, s3]
          - [t9, e153, s1]
          - [e146, s1]
          - [p5, e160, s1]
          - [e157, s3]
        tree:
          [bbacacbbaacba47 c50 47 a47 cb47 42 47 b47 ac47 b47 a4 47 47 cacb30 a50 30 b50 b50 bb42,
           42 42 c30 b30 b30 50 ba47 c50 b47 47 a47 cc50 a58 50 58 ca30 a30 129 acab30 50 30 ab50,
           cb50 a50 50 a58 b50 58 b30 b30 50 30 acbba42 42 42 c42 a42 42 bcbaaab47 c42 4 47 47,
           a47 58 acb42 42 ba4 47 a4 4 ab42 42 58 aa4 4 ac37 4 ba47 58 37 caaa4 4 b37 4 a37 cb42,
           42 37 a4 a4 4 caac30 b30 42 30 30 abcbaac30 58 30 30 abc42 58 c42 58 17 aac58 37 58,
           cab30 58 30 a58 b30 a58 30 cab58 c42 37 17 a37 cbba37 17 17 17 37 c30 ab30 b30 17 30,
           bcabc42 ab42 42 42 c42 abc42 b42 9 a9 c42 9 37 17 aaa9 4 cb37 a4 37 4 acba37 17 37 b37,
           a4 37 c17 bc17 a37 17 a37 17 acbcab42 42 42 aa9 45 ac37 4 17 aca9 45 9 c17 45 a9 cb45,
           4 9 c17 acb37 45 a4 4 c17 ba37 37 45 abcababc47 ca9 47 9 c4 9 b47 4 c4 9 bb47 a4 47 4,
           ba9 ac4 9 4 9 bca9 4 9 c9 ab9 c9 a5 9 9 bcababca91 c50 91 47 bca47 58 47 ca47 c58 4 47,
           cb50 abc50 58 c58 4 b50 c50 a58 50 ba91 c50 91 ca4 bc50 91 4 4 cba37 bca58 a58 b30 58,
           37 37 a4 4 4 bcab30 c30 50 30 aacb50 aab50 4 74 74 b50 4 c50 74 b30 c30 a74 30,
           abcabc30 bac30 4 50 37 ca37 30 4 c30 32 ca4 b74 4 4 cbca37 32 37 37 4 cac30 32 30 ac32,
           4 32 abcb91 4 4 4 bcbaa91 c50 91 74 a4 a4 74 ba91 4 4 4 ca4 bcb37 a4 37 4 ca4 b4 4 4,
           ab4 9 4 acbac12 a30 12 12 cabc125 17 17 25 ba17 12 ac17 b17 c17 a17 17 17 cbab30 c30,
           a32 30 12 bcabac17 32 30 c17 a32 b17 17 b12 17 aab32 4 b32 32 ab30 cb30 a32 30 32 12,
           acbac37 4 c17 ab32 a4 c17 4 b17 c17 a32 17 ac45 4 c79 a45 79 a4 ba4 32 4 cbb17 79 79,
           aacab32 b4 16 71 b32 4 71 71 baabca74 30 74 cb74 4 4 bc30 74 c32 4 b30 ca30 12 32 ab4,
           4 bca32 cb12 32 32 a4 32 bca4 c71 32 4 bca16 0 0 0 cc25 ab12 ba12 c25 12 17 bc25 a12,
           25 25 b12 abc12 ac12 32 12 cb12 c79 c79 0 bbc71 ba32 12 a32 0 c71 0 0 bca12 cc25 12 12,
           12 cca17 25 ba12 b12 a12 c17 0 0 ca71 ca71 71 0 0 aabcc9 b9 a9 9 acbc9 68 acb68 5,
           bac68 bac68 5 68 5 68 5 68 babcac9 b9 106 9 a106 109 cab106 106 c68 a109 68 b106 106,
           c68 ab68 b109 109 68 bbcbca5 68 5 5 5 5 5 cb9 c9 a68 9 b68 ab68 5 68 cbca9 9 bac9 5 9,
           ca5 9 5 cbca9 9 5 5 5 b5 c5 b5 5 cbacbc4 ba9 47 9 9 9 cb4 4 baba9 26 9 26 9 ac9 26,
           cca9 26 9 26 abc9 b9 a68 c9 68 bcbc9 5 5 5 5 bc9 b9 a9 9 c26 bbba5 9 5 5 5 cacbabcba4,
           74 4 4 4 ca74 b30 32 b74 4 ab4 c4 26 4 ba26 4 26 cbabac12 c30 74 12 c32 a74 32 12,
           abc32 4 bcba4 32 0 4 0 bac12 32 12 bbc0 ac32 4 12 0 0 abcb74 26 26 26 bacb12 c12 26 26,
           c12 b12 26 caca26 cb12 26 26 26 cb12 ba4 b12 0 0 a26 26 26 abc26 a9 26 26 26 caca25,
           bca25 10 25 25 acabacb12 25 12 c25 b12 c25 12 c25 aca25 25 b12 bab12 0 3 0 c25 ac25,
           b12 25 25 bc25 b75 25 25 ba12 ba12 cc75 27 12 ca39 75 39 aba12 c39 12 bbca12 c3 39 0 0,
           0 bc3 39 bc3 ba39 3 0 0 cba3 25 25 bacb75 3 ab27 39 75 bc3 ba75 3 3 3 a3 b3 c25 3,
           acabcb10 a10 10 10 cbbba10 6 6 6 6 25 bcb10 ac63 10 63 10 bc6 bc6 10 6 6 bacba25 ba25,
           10 10 10 b3 3 c10 bcba46 10 10 3 10 ac25 c10 a25 10 c25 10 bcacb63 a63 b63 6 b10 ca10,
           63 10 cbaca63 b63 b107 107 63 bca107 105 a10 cb10 105 10 cb105 105 aca63 107 63 b105,
           105 bbc6 bc6 a63 6 6 6 6 bc63 10 a63 cba63 cba63 c6 63 6 63 6 b63 6 cb10 a10 10 10 cb6,
           cb6 6 6 bcba10 c6 10 c6 a10 6 a10 10 c6 bc6 a10 10 6 aacb12 abc12 ac12 c12 26 12 cc0,
           ac0 a71 71 71 cbab12 ac0 22 12 12 0 a26 22 bca12 c39 12 12 cbbcba12 39 a0 39 71 c0 71,
           0 b12 cc0 73 73 cabca26 12 26 26 b12 bac12 26 12 22 26 ccbab27 c39 a12 27 abc75 27 c3,
           39 bc75 a27 75 c3 b75 3 abca39 3 ac39 b12 39 39 bc3 ac39 71 3 bc0 a0 15 0 b3 3 ba12,
           b27 ca27 39 27 bcaa12 b27 c39 b27 a27 39 ab39 39 b39 3 ab12 22 ba27 c39 27 cab27 22 34,
           22 aca71 a71 cb39 3 a71 b39 b3 15 bb22 73 73 caba39 3 3 3 bacab22 ca22 39 22 b34 ac3,
           22 3 22 c3 34 aca73 48 73 c3 48 ba12 ca12 27 12 cba12 22 a22 cb22 ca22 22 22 22 a26,
           bc22 128 22 cabcabcba3 92 3 ba75 ac92 49 92 aa75 3 3 3 bc3 b92 3 3 abcab27 ca27 75 27,
           ac75 49 cb49 3 b49 a75 a75 b49 3 a27 b27 c49 27 aca39 c3 39 a27 c39 27 bcc3 ab75 3 3,
           ac39 27 bcba49 c3 27 34 27 c3 a27 34 c3 bc34 a39 34 34 bacbac92 49 92 c3 abc92 49 3 3,
           b49 ab49 ca49 56 49 bc56 49 c3 56 bc46 ac92 49 92 bc46 a56 46 c46 ac3 56 46 c3 babc34,
           aab27 56 56 56 34 34 a3 3 ca3 b3 10 abc3 b34 a34 3 c3 ab3 3 3 3 bcbaa3 c10 3 10 10,
           abb46 a46 3 3 bab46 3 bcc10 a46 10 46 c10 3 c10 3 bc10 a3 10 ca10 b10 ca10 6 10 10,
           bbaca27 cab27 b27 49 b49 cab49 56 56 b49 a49 49 a27 b27 49 aa126 27 27 acbacb46 46 49,
           46 ac56 ca49 56 49 46 acb27 b27 49 27 cb49 b49 bb43 43 43 b27 a27 49 cb46 a46 cb46 a46,
           3 46 bac46 49 46 ac46 b46 43 46 acaca27 b27 b27 22 27 bcacab27 a27 56 56 a27 b27 56,
           a56 c34 56 ba27 a27 c56 27 a27 bc56 43 c56 43 cac34 bba27 34 22 22 34 a22 b56 c34 43,
           a27 a27 cb27 43 27 cbcaaba56 46 34 c3 34 a3 3 baa56 46 a46 a46 b46 c3 43 aa56 b43 43,
           cba46 3 a3 3 b43 43 caa3 3 3 aac34 b43 43 34 ab34 3 a3 3 bba43 43 43 ca43 43 43,
           bcaacbca22 34 22 a22 34 22 cb34 a34 3 ba22 34 34 ac3 b34 a34 3 a3 10 a22 bca43 b43 43,
           43 ca34 bcb43 10 43 ac10 43 10 43 acacba34 48 48 22 ca3 3 b34 48 22 cac10 b48 3 10,
           bcaa22 c3 34 a48 10 a43 b43 43 ac48 22 c10 a48 10 accbaabcab9 9 cba45 17 45 b45 a9 45,
           a9 b9 9 ccba9 ab9 9 45 88 ba9 88 ab9 b9 99 b88 81 acb9 acb9 16 16 16 bb9 16 16 cb9 16,
           16 cbc17 ab45 45 17 cab17 ba45 17 ca88 17 a88 c17 a88 17 17 abab45 88 b45 c17 a45 45,
           ba88 a88 c45 a88 b45 16 81 ab45 abc17 c45 16 cab17 81 17 16 c17 b79 16 b17 76 bacb45,
           a4 c45 4 4 cbc17 45 a45 45 ba4 45 cba16 45 16 16 cbcaba9 a4 45 a9 16 a79 79 a16 16 16,
           16 acb17 a17 17 cb17 a79 76 ab79 16 79 c25 ac17 b17 79 25 acbcaba99 b99 99 81 bacba99,
           17 122 81 c17 aaa81 76 76 17 a81 c122 81 ab81 aac99 5 16 16 ba81 ba81 76 16 16 cab81,
           abc99 5 5 81 b81 a16 16 aaa5 16 16 16 aa16 16 16 cabcab17 c17 76 17 76 caba81 76 cba16,
           76 16 16 b76 ca76 85 76 b16 16 b25 c85 a76 b25 a76 25 ca16 b76 a16 b76 a16 cb25 b25 23,
           0 a16 0 abcabab9 ac9 5 9 9 ac16 5 16 bb4 16 16 bacbac9 5 9 5 5 b9 c16 a5 16 a5 c16 5,
           bca5 16 5 5 bcabcbacab4 16 79 16 79 16 16 16 bcbca17 25 0 0 0 0 aba16 0 0 0 0 acbbca5,
           ba5 26 5 5 5 abc5 c5 b5 7 cb5 c5 7 7 cab5 0 0 acb5 7 bb5 7 7 c0 b134 0 bacab5 ac5 b59,
           c59 b59 7 59 b5 59 abcab5 c5 a94 59 59 bc5 a94 59 a94 119 bcabc59 94 ca94 59 94 59 b94,
           94 bcbca94 7 7 7 7 7 b59 c59 ba119 59 7 cb5 a59 26 59 bacbcab59 7 7 7 7 b7 7 ca59 59,
           ba20 59 20 ac7 b7 c7 116 c20 c20 b20 20 cbcababc0 26 0 0 0 0 a26 bc0 26 0 0 ab26 bc26,
           59 c20 c20 ba20 59 c20 a20 aaa20 86 86 86 b26 cc0 b26 a26 b26 a26 b26 c0 26 26 cacab25,
           c25 cb25 ab25 ab25 c25 0 25 25 0 b25 bc61 25 ccba61 18 caa85 a85 a85 18 18 18 18 18,
           bcabc25 0 0 25 a0 ba0 bc25 0 0 0 0 cbac61 b6 a25 61 cab61 cba61 118 8 61 bcbca61 93 6,
           a118 93 a61 b6 ca61 93 6 bcb93 93 a61 bc93 61 c93 a61 93 bc8 bc8 a8 93 8 8 ab6 61 b6,
           a61 cb61 cb61 8 61 6 bacba18 18 18 a61 61 cb8 8 bc8 a8 b61 8 8 accb18 18 18 18 cb8,
           c132 8 8 bbc6 aba25 6 6 6 6 acacb124 0 0 cbb6 8 8 b6 8 a0 b6 0 bccb6 8 6 6 c8 b6 c8 6,
           cabca0 ba0 15 0 abc0 bc0 a26 22 0 0 bc15 ba73 c15 a73 b3 15 15 15 0 bcbab10 ca15 6 15,
           c6 ba10 c6 10 6 ac6 15 6 abb3 15 15 ba10 b10 a10 c6 10 a15 c6 15 bc6 a15 6 6 baaca26,
           cb22 73 22 26 cca73 b73 15 b22 a77 73 b22 a22 22 acbacba48 3 c15 ba73 15 15 bc48 22,
           a73 48 c3 b48 ac3 48 3 c15 bca15 15 aa73 73 baa48 3 10 a15 10 15 bca22 b48 48 22,
           caab22 77 b48 acb73 15 22 bcc15 48 22 c15 a22 b22 82 bab48 ca48 48 22 b48 90 baacab48,
           15 90 48 90 90 82 a22 b22 ba22 48 caca22 90 22 90 a22 90 bcab10 10 10 acb48 a48 10,
           ba22 48 48 b10 10 cac15 b10 15 cbb10 15 15 b10 a15 c15 b10 15 cba90 10 ab90 82 b10 b10,
           100 baa48 b10 10 10 90 acca0 15 ab77 ab77 ac0 b26 b26 24 15 15 15 ab26 cab26 a26 77 77,
           86 bc77 a22 b22 c77 22 cb15 15 ab77 c77 a86 77 ba77 82 c15 ba77 15 15 ca15 a15 15,
           bcababa77 82 15 82 15 b82 a15 a15 c6 100 abaca22 a77 a77 82 22 c82 ba114 100 114 ac82,
           114 82 bab100 100 100 82 ca15 a15 a15 6 ab82 a15 15 b82 a115 bc6 100 6 bacacbbacbc123,
           5 5 5 ccb16 16 16 16 acb5 5 b5 c5 ab5 60 5 cb16 a16 60 a60 60 acabbb5 c5 b5 c5 a5 5,
           cb97 97 abc97 a97 60 c97 60 60 cba97 117 ca97 60 7 abca97 60 7 7 60 bcb5 a117 60 60 60,
           abacbcb5 60 60 60 7 60 7 b60 7 c60 ba60 23 7 babc5 bc5 7 7 ccb5 7 7 7 cacb5 b5 7 b5 7,
           cb5 127 0 ab0 7 0 b7 c7 a7 b7 a7 23 cabbccbca16 aaa16 85 85 85 16 a16 60 16 16 c60 23,
           23 bc23 cba23 ba23 bc23 0 23 23 23 0 23 b0 ca23 b0 c23 0 ab0 ab0 c23 0 0 0 cabb7 c7 a7,
           20 cba7 c7 20 ac7 b7 ac7 14 14 bca7 20 20 14 abac7 20 20 abac7 14 14 14 14 b20 b20 2,
           b0 cab0 a2 0 0 ab20 c20 b20 ac20 ab2 2 78 78 b0 c0 b0 c0 a19 24 bacaa20 20 20 bcaaa7,
           20 20 20 abab7 c7 95 116 84 ba20 20 84 cabaac7 95 20 20 84 b20 a84 b20 a84 66 ab84 a95,
           b95 95 ba84 c84 121 ac84 b121 a95 19 caaa66 66 66 19 19 cca20 0 a20 ba20 ba20 c0 bb26,
           24 24 66 66 abcb20 20 abc20 b20 a20 66 a66 66 bc66 a66 86 66 c66 abc66 19 19 19 bca66,
           ba66 24 24 86 24 aabcacb20 b20 14 bac20 b20 14 20 14 c20 b20 14 cbabb95 95 14 b84 89,
           a14 89 b89 a14 ab14 14 41 ca14 b14 14 ab14 14 cba14 41 41 b41 a41 19 cbc20 b20 ca20 20,
           aba14 20 a14 a2 41 a78 78 ac2 ba2 c2 41 41 cbc2 b20 a2 41 a2 41 ba41 41 c41 19 bcabb84,
           a89 a89 ca89 b20 41 41 ab89 41 bca41 41 19 41 ababc20 ab66 19 19 cc20 41 19 cb20 78 19,
           41 b66 19 abbca89 ca89 19 19 a89 19 a41 19 19 19 cab41 41 19 19 accab20 78 78 ba78 66,
           19 ba19 19 19 cacb78 19 19 24 24 ccbacabc85 aba23 64 23 64 23 bcabca85 64 64 64 bcb18,
           a64 18 18 a64 64 b18 18 ca21 bc21 64 21 64 cababacbb25 23 23 0 18 64 18 64 18 a0 18,
           cbcaba18 18 83 ba83 b8 c96 8 83 a18 a18 a18 8 cabac113 83 83 ac21 a21 a64 a64 64 cb113,
           a113 96 83 b83 ab96 96 96 ab18 ab18 a64 83 83 ba18 a18 c96 8 83 a18 a18 18 aac23 a23,
           c21 b80 21 cba21 21 21 cba64 80 21 a80 b18 80 acbca21 bbca21 87 ac21 a21 87 87 a21 44,
           21 aab64 21 bac21 b18 80 bca21 b64 21 18 c21 c44 18 44 bb83 aac44 ab18 44 87 87 87,
           abc21 a44 44 44 b87 44 c21 a21 b44 44 bcb18 caa80 80 ba18 13 aa44 1 13 a18 18 18,
           acba44 44 c21 44 bcb18 a44 1 1 a44 1 cbac44 1 1 44 1 bccb87 aa44 b13 13 13 bab83 87,
           bb96 96 13 a87 13 acb18 13 18 cba18 cb18 13 18 13 b18 b18 13 cacb44 a21 44 ba44 13 44,
           b13 13 ab13 13 13 ab0 cab0 cb0 ca23 21 0 0 b18 cb18 a80 ca80 b1 1 18 18 a0 b0 a0 1 bb8,
           ca18 8 8 cab18 b18 1 ba18 c18 8 a13 ba13 c13 8 13 bac18 8 8 abc18 a18 8 13 cb8 a13 c13,
           8 8 acb0 ca0 b0 a0 b0 c0 24 ab0 c0 24 24 abcc0 bababc0 24 24 24 24 24 24 24 24 bbc15,
           c15 bc15 aa86 a86 a86 15 15 a62 15 c24 62 24 cbaca0 b0 8 ac0 b6 130 cb6 8 b6 b6 8,
           bcbc8 6 8 6 c8 c8 b6 8 b8 cab8 a24 8 8 8 bbac15 c15 b15 15 c6 bc6 115 6 aca62 62 b15,
           a15 15 cb6 ca6 b6 62 6 b6 6 acba24 62 8 62 cab62 8 ba62 c8 bc62 b6 62 62 8 abc62 b6,
           a62 120 62 bbb6 cb6 ca6 6 6 6 ca62 bca62 98 98 c62 98 b98 98 ca62 bc8 a62 98 8 ba120,
           98 c8 a62 98 acaabcbcb7 7 7 7 bc7 b7 c7 a14 14 cbc7 a7 14 ac7 14 14 a14 14 cacbb7 b7,
           c7 b7 c7 a7 65 abcb101 101 ab101 101 ca108 65 65 ca101 108 acb101 101 14 14 cabb108,
           108 65 65 65 bacb7 acb7 ac7 65 65 65 65 b7 65 65 c65 14 cbab7 65 65 65 bca65 14 14 14,
           cba14 14 14 14 cabb7 c7 b7 c7 14 cba65 c65 14 14 14 bcb7 b7 b7 a7 111 23 cba14 111 111,
           14 bac23 14 c23 c23 a23 23 ac14 b14 cb14 a14 35 2 cb23 ab23 a14 23 23 b2 2 cab23 ca14,
           23 23 23 acb23 a23 2 babc23 2 2 2 ab2 c2 b2 a2 70 cb2 70 a70 b33 29 cab23 c23 b23 70,
           bc23 ac23 a23 c23 b23 11 ca23 23 bb0 a2 b0 11 11 ac23 bc23 11 11 cb23 11 11 babb0 c2,
           b0 a2 33 c2 33 bb0 b0 cac2 33 11 11 ac33 11 11 abca70 33 33 acc70 29 11 11 11,
           acabbcabca7 14 14 14 14 14 c14 a14 2 cb14 a14 ac14 2 2 abc14 2 abc14 2 cc14 a14 35 35,
           b2 35 b2 ba2 35 35 bcab14 2 2 a2 bc2 a2 b2 2 c2 ba2 40 40 cab2 c2 b2 104 b2 cb2 a2 2,
           ba2 a2 70 aa104 c2 53 70 abc2 ba2 2 a40 b40 c40 a57 a57 b57 29 abbc35 a35 c2 57 c35,
           a35 57 c35 a104 c104 53 cbc2 a2 b2 c2 53 a104 c104 53 babc2 57 c57 53 bca57 53 53 53,
           53 babc2 b40 c40 a40 33 cc2 a2 b2 70 abc2 a40 29 cb40 ac2 29 53 29 c33 29 cac2 33 33,
           ac33 29 29 caacb2 53 baab2 70 70 70 53 c70 53 bca70 29 29 29 abc53 29 29 29 bbaca14,
           c14 b2 41 bac14 a14 41 c41 19 caa14 41 ac2 40 19 ab52 52 52 caca2 2 b41 40 cb41 a41 40,
           19 19 caaa14 2 c2 ba2 40 40 acba2 40 40 b40 a40 19 cba40 19 ca40 19 19 19 abcaba14 c14,
           52 cb14 52 52 40 52 cab52 52 52 52 19 bacbca2 a2 2 aaa2 2 b2 40 a40 c40 b52 52 caa2 2,
           ac2 40 b40 a35 57 bacba2 2 a2 35 b52 52 ab52 35 57 aaabc2 35 35 35 35 a35 57 bca52 52,
           52 b52 a52 52 cabca40 c40 b19 b19 a40 29 abc40 52 57 19 caac40 57 57 ca57 ba57 29 29,
           ab57 29 29 babc57 52 c57 52 29 aac57 29 29 29 cabb19 29 29 29 29 aacb52 29 29 29 29,
           aacbacba2 35 35 35 35 35 ba35 c35 b35 35 a35 c35 53 cba35 c57 ca57 53 53 a35 cb35 35,
           53 acbbb52 b52 52 53 53 ba53 29 29 cbb53 29 29 29 cacabca57 b57 53 ba53 53 53 53 bb53,
           29 29 ab53 29 29 29 a29 a29 11 accbab2 2 bbb0 c0 a2 0 c2 a2 c33 72 ca2 33 a33 c33 b33,
           11 aabc2 b2 70 c70 a70 29 bc2 33 c70 29 bc33 a29 11 29 bbaca2 b2 a2 33 bac2 41 ca41 78,
           78 ac2 40 caba2 c2 19 33 bca33 19 19 19 19 caacb2 33 abb2 2 33 72 72 72 b78 b78 19,
           caab2 33 b33 33 abc33 ba33 29 29 29 11 abca33 b19 29 19 ac33 29 29 b19 11 abca33 29 29,
           29 11 bcbacbca19 19 19 19 19 19 a19 11 ab19 c19 131 24 aca29 11 11 11 cbabcb0 bc0 72,
           cba33 11 a33 11 72 bcc0 78 78 11 cac33 11 11 11 bcc0 a72 c0 a72 72 cb0 a11 ba11 c11 19,
           11 a19 24 c11 a11 c11 c11 24 11 cabb19 a11 c11 24 11 b24 ca11 24 24 24 caacc23 ab23,
           c23 a23 11 bb21 ac23 11 11 11 babcca23 21 b0 abac21 11 11 11 11 caca72 72 0 72 0,
           cacc23 11 11 11 11 bcbc80 c80 0 11 b0 bc72 0 c72 ba11 38 a11 38 c11 a11 c11 38 11,
           cbca23 b21 c133 21 ba21 c21 bc21 a21 21 21 a11 21 a11 c11 a11 28 cbbacb80 b80 21 a72,
           a72 ca72 bb1 1 38 b1 38 cbac80 a80 44 c44 1 ac21 abc21 a21 38 21 bac21 1 1 31 c31 1,
           ab1 a38 1 1 cab21 11 bc21 ab21 28 31 a28 c28 38 aa11 bcba28 38 28 38 28 ab38 38 b1 38,
           a11 bc28 a28 38 28 babbb0 ca0 1 0 cac72 38 1 1 cacb38 11 38 38 a38 1 b1 1 abca11 28 38,
           28 abc38 1 c28 69 bcb1 69 1 ca28 69 69 cbbac21 ac21 b44 a31 31 cb44 31 a1 1 cbac21 44,
           ca44 13 13 ca51 b51 51 aa21 c31 1 a44 13 acb1 44 13 13 ca21 bc51 a31 bac51 13 13 c51,
           b13 51 c51 a51 b51 51 aac21 ba21 31 c21 a21 31 cb31 a21 31 ba31 1 31 acba31 1 31 1 a1,
           13 baca28 a28 c28 b51 28 ac28 a28 bb21 28 28 bca21 bc51 31 55 acb21 b21 a28 31 31 31,
           cba28 bc51 55 c51 55 a28 a28 c28 55 aca28 b55 28 aba28 55 28 55 a55 c55 31 cbc51 a51,
           51 b51 a51 51 bcaacb51 51 31 31 ab1 31 a1 1 aa1 1 1 cbaa55 b51 36 cb51 51 ba1 1 a36 1,
           aa55 36 a36 a36 bc36 1 36 aab31 a55 36 c31 1 a1 1 acaa11 28 28 a28 ca28 b54 28 abb54,
           28 28 bcba54 54 54 ab55 54 55 54 acac28 bb54 28 28 cba28 54 28 bbb51 b51 51 54 54,
           bacc54 a54 55 55 36 ac54 b36 36 36 cbacb36 36 36 36 ac54 36 36 ba36 c36 ba36 1 36 36,
           abcabcab1 1 1 1 cba31 1 31 1 1 a1 b13 1 cabaca28 c28 38 a38 c38 1 bcb31 ca38 31 31 1,
           cac28 38 bca28 31 1 c28 b31 a54 c28 1 cab1 69 1 1 ca28 bc28 54 28 abc28 a28 69 28 ac54,
           69 cba69 a69 b1 69 54 b1 54 bcba1 1 ab31 caab55 28 55 55 31 31 1 acbabc54 a54 55 54,
           bc55 1 c54 55 54 bcab1 c54 1 1 1 ac54 103 103 bbcac55 1 36 36 ca55 36 36 cac54 103 103,
           36 ab1 cbaa69 1 1 a69 ac54 1 103 b1 a1 1 b1 cb1 103 1 bbc13 a13 bc13 a13 8 13 ca1 13,
           13 cab1 ba36 1 36 bc1 13 ab1 36 bc1 13 c36 ca36 13 13 b13 aa1 c1 13 13 acacbabb0 b0,
           c11 a11 c38 1 a11 c11 38 bb0 cb0 a38 1 1 c38 1 a11 bc38 a38 69 a11 c11 c28 69 abcacbb0,
           ab0 11 1 11 a24 24 cacb24 11 24 24 24 24 ac11 b24 11 cbc11 24 11 24 b24 cb24 69 24,
           cba1 bc1 24 1 acab38 28 69 b1 69 b1 cb1 a69 1 1 b24 a1 24 a24 b24 c24 a24 13 acbacca24,
           24 24 24 c13 24 acb1 1 b24 a24 b24 a24 13 cb13 c1 b13 a36 13 13 abc24 b8 b8 b8 a112 8,
           c13 ba112 13 112 bb8 cb8 c13 8 8 c13 bac13 67 67 13 bcbcb8 ca13 13 8 8 ca13 13 bca13 8,
           8 a13 c13 8 bc8 b8 8 8 cc13 ba13 13 13 acbc13 a13 67 13 ba67 b8 67 67 cba67 cb8 67 b8,
           a67 c67 b8 a67 c67 8 c13 67 bb8 b8 cb8 ca67 8 8 8 ac67 a67 bb110 110 67 bcac67 a67 110,
           b102 102 b102 102 ca13 c13 b102 102 a110 102]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]
    moves:
      s1:
        - [-1, 0, 0]
        - [0, -1, 0]
        - [0, 0, -1]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2], s2: [t4, t5, t6, p3, p4], s3: [t7, t8, t9, p5, p6]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges:
      - [e1, s1, s2]
      - [e2, s1, s3]
      - [e3, s1, s1]
      - [e4, s1, s1]
      - [e5, s1, s3]
      - [e6, s1, s1]
      - [e7, s1, s2]
      - [e8, s1, s2]
      - [e9, s1, s2]
      - [e10, s1, s1]
      - [e11, s1, s2]
      - [e12, s1, s3]
      - [e13, s1, s3]
      - [e14, s1, s3]
      - [e15, s1, s3]
      - [e16, s1, s3]
      - [e17, s1, s2]
      - [e18, s1, s2]
      - [e19, s1, s1]
      - [e20, s1, s1]
      - [e21, s1, s3]
      - [e22, s1, s3]
      - [e23, s1, s3]
      - [e24, s1, s3]
      - [e25, s1, s2]
      - [e26, s1, s2]
      - [e27, s1, s1]
      - [e28, s1, s2]
      - [e29, s1, s2]
      - [e30, s1, s3]
      - [e31, s1, s3]
      - [e32, s1, s3]
      - [e33, s1, s3]
      - [e34, s1, s3]
      - [e35, s1, s3]
      - [e36, s1, s2]
      - [e37, s1, s1]
      - [e38, s1, s1]
      - [e39, s1, s2]
      - [e40, s1, s2]
      - [e41, s1, s3]
      - [e42, s1, s1]
      - [e43, s1, s1]
      - [e44, s1, s3]
      - [e45, s1, s3]
      - [e46, s1, s1]
      - [e47, s1, s1]
      - [e48, s1, s3]
      - [e49, s1, s2]
      - [e50, s1, s2]
      - [e51, s1, s3]
      - [e52, s1, s2]
      - [e53, s1, s2]
      - [e54, s1, s3]
      - [e55, s1, s1]
      - [e56, s1, s1]
      - [e57, s1, s1]
      - [e58, s1, s3]
      - [e59, s1, s2]
      - [e60, s1, s2]
      - [e61, s1, s3]
      - [e62, s1, s1]
      - [e63, s2, s3]
      - [e64, s2, s3]
      - [e65, s2, s2]
      - [e66, s2, s1]
      - [e67, s2, s2]
      - [e68, s2, s1]
      - [e69, s2, s3]
      - [e70, s2, s1]
      - [e71, s2, s3]
      - [e72, s2, s1]
      - [e73, s2, s1]
      - [e74, s2, s2]
      - [e75, s2, s2]
      - [e76, s2, s2]
      - [e77, s2, s1]
      - [e78, s2, s1]
      - [e79, s2, s2]
      - [e80, s2, s2]
      - [e81, s2, s3]
      - [e82, s2, s3]
      - [e83, s2, s1]
      - [e84, s2, s1]
      - [e85, s2, s2]
      - [e86, s2, s2]
      - [e87, s2, s2]
      - [e88, s2, s2]
      - [e89, s2, s3]
      - [e90, s2, s2]
      - [e91, s2, s2]
      - [e92, s2, s1]
      - [e93, s2, s2]
      - [e94, s2, s2]
      - [e95, s2, s2]
      - [e96, s2, s1]
      - [e97, s2, s1]
      - [e98, s2, s2]
      - [e99, s2, s3]
      - [e100, s2, s3]
      - [e101, s2, s2]
      - [e102, s2, s1]
      - [e103, s2, s3]
      - [e104, s2, s3]
      - [e105, s2, s1]
      - [e106, s2, s2]
      - [e107, s2, s3]
      - [e108, s2, s3]
      - [e109, s2, s1]
      - [e110, s2, s2]
      - [e111, s2, s2]
      - [e112, s2, s1]
      - [e113, s2, s2]
      - [e114, s2, s1]
      - [e115, s2, s3]
      - [e116, s2, s3]
      - [e117, s2, s1]
      - [e118, s2, s2]
      - [e119, s2, s2]
      - [e120, s2, s2]
      - [e121, s2, s1]
      - [e122, s2, s3]
      - [e123, s2, s3]
      - [e124, s2, s1]
      - [e125, s3, s2]
      - [e126, s3, s1]
      - [e127, s3, s2]
      - [e128, s3, s3]
      - [e129, s3, s1]
      - [e130, s3, s3]
      - [e131, s3, s3]
      - [e132, s3, s2]
      - [e133, s3, s3]
      - [e134, s3, s3]
      - [e135, s3, s2]
      - [e136, s3, s1]
      - [e137, s3, s3]
      - [e138, s3, s3]
      - [e139, s3, s1]
      - [e140, s3, s1]
      - [e141, s3, s1]
      - [e142, s3, s1]
      - [e143, s3, s2]
      - [e144, s3, s2]
      - [e145, s3, s1]
      - [e146, s3, s1]
      - [e147, s3, s3]
      - [e148, s3, s3]
      - [e149, s3, s1]
      - [e150, s3, s1]
      - [e151, s3, s2]
      - [e152, s3, s1]
      - [e153, s3, s1]
      - [e154, s3, s1]
      - [e155, s3, s3]
      - [e156, s3, s3]
      - [e157, s3, s3]
      - [e158, s3, s1]
      - [e159, s3, s1]
      - [e160, s3, s1]
      - [e161, s3, s2]
      - [e162, s3, s2]
      - [e163, s3, s3]
      - [e164, s3, s2]
      - [e165, s3, s1]
      - [e166, s3, s1]
      - [e167, s3, s2]
      - [e168, s3, s3]
      - [e169, s3, s2]
      - [e170, s3, s1]
      - [e171, s3, s1]
      - [e172, s3, s2]
      - [e173, s3, s3]
      - [e174, s3, s3]
      - [e175, s3, s3]
      - [e176, s3, s3]
      - [e177, s3, s2]
      - [e178, s3, s1]
      - [e179, s3, s1]
      - [e180, s3, s2]
      - [e181, s3, s2]
      - [e182, s3, s3]
      - [e183, s3, s3]
      - [e184, s3, s2]
      - [e185, s3, s1]
      - [e186, s3, s1]

  - id: frame
    rule: isometry
    source: framed
    target: given
    matrix:
      - [0, 1, -1+2t]
      - [1, 0, 0]
      - [0, 0, 1]

  - id: action
    rule: action
    from: [presentation]
    points: 14
    images:
      t1: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      t3: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      t4: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      t6: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      t7: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      t9: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e3: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e5: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e6: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e7: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e8: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e10: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e11: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e12: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e14: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e15: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e16: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e17: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e18: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e19: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e20: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e21: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e22: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e24: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      e25: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e26: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e28: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e29: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e30: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e31: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e32: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e34: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e35: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e36: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e40: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e41: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e43: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      e44: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e45: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e46: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e47: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e48: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e50: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      e51: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e53: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e54: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e55: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      e56: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e57: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e58: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e60: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e61: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e62: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e63: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e64: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e65: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e67: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      e68: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e72: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e73: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e74: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      e75: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e76: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      e77: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e78: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e79: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e80: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e81: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e82: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e83: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e84: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e85: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e86: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      e87: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e88: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e89: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e90: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e91: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e92: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e93: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e96: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e97: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e98: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e99: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e100: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e103: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e104: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e105: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      e106: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e107: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e108: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e109: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e110: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e111: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e113: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e114: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e115: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e116: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e117: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e118: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e119: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e120: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e122: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e123: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e124: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e125: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e126: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e129: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e130: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      e131: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e133: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e134: [6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5]
      e136: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e137: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e138: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e140: [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7]
      e141: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e142: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e143: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e144: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e145: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e147: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e148: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e149: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e150: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e151: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e152: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e153: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e155: [11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8]
      e156: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e157: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e158: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e159: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e160: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e161: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e162: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e163: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e164: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e165: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e166: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e167: [9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4, 7, 6]
      e168: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e169: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e170: [1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12]
      e171: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e172: [5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2]
      e173: [10, 11, 12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      e174: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1, 2, 3]
      e176: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e177: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e178: [13, 12, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10]
      e179: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e180: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e181: [3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 1, 0]
      e182: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 1]
      e183: [12, 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      e184: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e185: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
      e186: [7, 6, 9, 8, 11, 10, 13, 12, 1, 0, 3, 2, 5, 4]
    labels:
      t1: [-1, 1, -1, 1, 1, -1, 0, 0, 1, -1, 0, 0, 0, 0]
      t3: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      t4: [-1, 1, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0]
      t6: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, -1, 1]
      t7: [1, -1, 1, -1, 0, 0, -1, 1, -1, 1, -1, 1, 1, -1]
      t9: [0, 0, 0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 1, -1]
      e3: [0, 0, 2, -2, 3, -3, 1, -1, 0, 0, -1, 1, -1, 1]
      e5: [0, 0, 1, -1, 3, -3, 1, -1, 0, 0, 0, 0, -1, 1]
      e6: [0, 0, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 1, -1]
      e7: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      e8: [1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1, 0, 0]
      e10: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1, 0, 0]
      e11: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1, 0, 0]
      e12: [0, 0, 0, 0, 2, -2, 0, 0, 1, -1, 1, -1, 0, 0]
      e13: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, -1, 1]
      e14: [0, 0, -1, 1, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0]
      e15: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e16: [0, 0, 0, 0, 2, -2, 2, -2, 1, -1, 0, 0, -1, 1]
      e17: [0, 0, 0, 0, 2, -2, 1, -1, 1, -1, 1, -1, -1, 1]
      e18: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1, 0, 0]
      e19: [0, 0, 0, 0, 2, -2, 0, 0, 0, 0, -1, 1, -1, 1]
      e20: [1, -1, 0, 0, 0, 0, -2, 2, 0, 0, 0, 0, 1, -1]
      e21: [0, 0, 0, 0, 2, -2, 1, -1, 2, -2, 0, 0, -1, 1]
      e22: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e23: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, -1, 1]
      e24: [0, 0, 1, -1, 2, -2, 0, 0, 0, 0, -1, 1, -2, 2]
      e25: [0, 0, 1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1]
      e26: [1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1, 0, 0]
      e28: [2, -2, 2, -2, 2, -2, 0, 0, -1, 1, -1, 1, 0, 0]
      e29: [1, -1, 1, -1, 3, -3, 1, -1, 0, 0, -1, 1, -1, 1]
      e30: [1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0]
      e31: [-1, 1, 1, -1, 2, -2, 0, 0, 0, 0, -1, 1, -1, 1]
      e32: [0, 0, 1, -1, 2, -2, 0, 0, 0, 0, -2, 2, -1, 1]
      e34: [0, 0, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 1, -1]
      e35: [0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0]
      e36: [0, 0, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 1, -1]
      e40: [-1, 1, -1, 1, 1, -1, 0, 0, 1, -1, 0, 0, 0, 0]
      e41: [0, 0, 0, 0, 2, -2, 0, 0, 1, -1, 1, -1, 0, 0]
      e42: [0, 0, -1, 1, -1, 1, -1, 1, 1, -1, 1, -1, 1, -1]
      e43: [0, 0, -1, 1, 1, -1, 0, 0, 1, -1, 0, 0, -1, 1]
      e44: [0, 0, 0, 0, 2, -2, 0, 0, 1, -1, 0, 0, 1, -1]
      e45: [0, 0, 0, 0, 2, -2, 1, -1, 1, -1, 1, -1, -1, 1]
      e46: [-2, 2, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, -1, 1]
      e47: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      e48: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e49: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, -1, 1]
      e50: [0, 0, 0, 0, 2, -2, 0, 0, 0, 0, -1, 1, -1, 1]
      e51: [0, 0, 1, -1, 2, -2, 1, -1, 1, -1, -1, 1, 0, 0]
      e52: [1, -1, 1, -1, 0, 0, -1, 1, -1, 1, -1, 1, 1, -1]
      e53: [1, -1, 0, 0, 0, 0, -2, 2, 0, 0, 0, 0, 1, -1]
      e54: [0, 0, 0, 0, 2, -2, 1, -1, 1, -1, 0, 0, 0, 0]
      e55: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -2, 2, 0, 0]
      e56: [1, -1, 1, -1, 1, -1, -1, 1, -1, 1, -1, 1, 0, 0]
      e57: [0, 0, 0, 0, 2, -2, 0, 0, 0, 0, -1, 1, -1, 1]
      e58: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e60: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      e61: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e62: [1, -1, 0, 0, 0, 0, -2, 2, 0, 0, 0, 0, 1, -1]
      e63: [-1, 1, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0]
      e64: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e65: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e67: [0, 0, 0, 0, 1, -1, 1, -1, 0, 0, 0, 0, -2, 2]
      e68: [0, 0, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 1, -1]
      e71: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, -1, 1]
      e72: [0, 0, 1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1]
      e73: [-2, 2, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, -1, 1]
      e74: [0, 0, 0, 0, 2, -2, 0, 0, 0, 0, -1, 1, -1, 1]
      e75: [-2, 2, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, -1, 1]
      e76: [0, 0, 0, 0, 2, -2, 0, 0, 0, 0, -1, 1, -1, 1]
      e77: [1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1, 0, 0]
      e78: [0, 0, 1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1]
      e79: [0, 0, 1, -1, 2, -2, 1, -1, 1, -1, 0, 0, -1, 1]
      e80: [1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1, 0, 0]
      e81: [0, 0, 1, -1, 1, -1, 1, -1, 0, 0, 1, -1, 0, 0]
      e82: [1, -1, 0, 0, 2, -2, 0, 0, 1, -1, 0, 0, 0, 0]
      e83: [0, 0, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 1, -1]
      e84: [1, -1, 1, -1, 1, -1, -1, 1, 0, 0, 0, 0, 2, -2]
      e85: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      e86: [0, 0, 0, 0, 1, -1, 1, -1, 0, 0, 0, 0, -2, 2]
      e87: [0, 0, 1, -1, 2, -2, 2, -2, 0, 0, 0, 0, -1, 1]
      e88: [-1, 1, 0, 0, 1, -1, 2, -2, 1, -1, 1, -1, 0, 0]
      e89: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1, 0, 0]
      e90: [0, 0, 0, 0, 3, -3, 0, 0, 1, -1, 0, 0, 0, 0]
      e91: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e92: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1, 0, 0]
      e93: [0, 0, 0, 0, 1, -1, -1, 1, 0, 0, 0, 0, 0, 0]
      e96: [-1, 1, -1, 1, 1, -1, 1, -1, 3, -3, 1, -1, 0, 0]
      e97: [0, 0, 0, 0, 2, -2, 1, -1, 1, -1, 1, -1, -1, 1]
      e98: [1, -1, 1, -1, 3, -3, 0, 0, 0, 0, 0, 0, -1, 1]
      e99: [1, -1, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 0, 0]
      e100: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e101: [0, 0, 0, 0, -1, 1, 1, -1, 0, 0, 0, 0, 0, 0]
      e102: [0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 0, 0, 1, -1]
      e103: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e104: [0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0]
      e105: [0, 0, 0, 0, 1, -1, 1, -1, 0, 0, 0, 0, -2, 2]
      e107: [-1, 1, 0, 0, 2, -2, 2, -2, 2, -2, 0, 0, -1, 1]
      e108: [0, 0, 1, -1, 2, -2, 1, -1, 0, 0, 0, 0, 0, 0]
      e109: [-1, 1, 1, -1, 2, -2, 1, -1, 0, 0, -1, 1, -2, 2]
      e110: [1, -1, 0, 0, 1, -1, -1, 1, -1, 1, 0, 0, 0, 0]
      e111: [0, 0, -1, 1, 0, 0, -1, 1, 1, -1, 1, -1, 0, 0]
      e112: [-1, 1, -1, 1, 0, 0, 1, -1, 1, -1, 1, -1, -1, 1]
      e113: [0, 0, 0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 1, -1]
      e114: [-1, 1, -2, 2, 0, 0, 0, 0, 1, -1, 1, -1, 1, -1]
      e115: [0, 0, 1, -1, 1, -1, 0, 0, 1, -1, 0, 0, 1, -1]
      e116: [0, 0, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1]
      e117: [0, 0, 1, -1, 1, -1, -1, 1, 0, 0, -1, 1, 0, 0]
      e118: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, -1, 1, 0, 0]
      e119: [-2, 2, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, -1, 1]
      e120: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      e122: [1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0]
      e123: [0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0]
      e124: [-2, 2, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, -1, 1]
      e125: [1, -1, 2, -2, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1]
      e126: [1, -1, 0, 0, 0, 0, -1, 1, -1, 1, 0, 0, 1, -1]
      e129: [0, 0, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 2, -2]
      e130: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 1, 1, -1]
      e131: [1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0]
      e132: [0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 0, 0, 1, -1]
      e133: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e134: [0, 0, 0, 0, 1, -1, -1, 1, 0, 0, 0, 0, 0, 0]
      e136: [1, -1, 0, 0, 0, 0, -1, 1, 0, 0, 1, -1, 3, -3]
      e137: [1, -1, 0, 0, 1, -1, 0, 0, 1, -1, 0, 0, 1, -1]
      e138: [1, -1, 0, 0, 1, -1, 0, 0, 1, -1, 0, 0, 1, -1]
      e139: [0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 0, 0, 1, -1]
      e140: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -2, 2, 0, 0]
      e141: [0, 0, -1, 1, 0, 0, 0, 0, 2, -2, 1, -1, 2, -2]
      e142: [0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 1, -1, 2, -2]
      e143: [0, 0, 0, 0, 1, -1, 0, 0, 2, -2, 0, 0, 1, -1]
      e144: [0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, 1, -1]
      e145: [-1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1]
      e146: [0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 0, 0, 1, -1]
      e147: [0, 0, 1, -1, 1, -1, 0, 0, 1, -1, 0, 0, 1, -1]
      e148: [0, 0, 1, -1, 1, -1, 0, 0, 1, -1, 0, 0, 1, -1]
      e149: [0, 0, 2, -2, 2, -2, 1, -1, 0, 0, -1, 1, 0, 0]
      e150: [0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 1, -1, 2, -2]
      e151: [0, 0, 0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 1, -1]
      e152: [1, -1, 2, -2, 1, -1, 0, 0, 0, 0, -1, 1, 1, -1]
      e153: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, -1, 0, 0]
      e155: [0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, 1, -1]
      e156: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e157: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e158: [1, -1, 0, 0, -1, 1, -2, 2, 0, 0, 0, 0, 2, -2]
      e159: [0, 0, 0, 0, 1, -1, 0, 0, -1, 1, 0, 0, 0, 0]
      e160: [1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 1, -1]
      e161: [0, 0, 1, -1, 0, 0, 1, -1, 1, -1, 0, 0, 1, -1]
      e162: [0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0]
      e163: [0, 0, 1, -1, 2, -2, 0, 0, -1, 1, -1, 1, -1, 1]
      e164: [2, -2, 2, -2, 2, -2, 0, 0, -1, 1, -1, 1, 0, 0]
      e165: [1, -1, 1, -1, 0, 0, -1, 1, 0, 0, 1, -1, 2, -2]
      e166: [0, 0, 1, -1, 2, -2, 1, -1, 0, 0, 0, 0, 0, 0]
      e167: [0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 2, -2, 1, -1]
      e168: [-2, 2, 0, 0, 1, -1, 1, -1, 1, -1, 0, 0, -1, 1]
      e169: [0, 0, 0, 0, 2, -2, 0, 0, 1, -1, 0, 0, 1, -1]
      e170: [0, 0, 0, 0, 2, -2, 0, 0, 1, -1, 0, 0, 1, -1]
      e171: [-1, 1, 0, 0, 2, -2, 2, -2, 1, -1, 0, 0, 0, 0]
      e172: [1, -1, 0, 0, 1, -1, 0, 0, 1, -1, 0, 0, 1, -1]
      e173: [0, 0, -1, 1, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0]
      e174: [-1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1]
      e175: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, -1, 1]
      e177: [1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0]
      e178: [0, 0, 1, -1, 1, -1, 2, -2, 0, 0, 0, 0, 0, 0]
      e179: [1, -1, 1, -1, 1, -1, -1, 1, 0, 0, 0, 0, 2, -2]
      e180: [1, -1, 2, -2, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0]
      e181: [0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0]
      e182: [0, 0, 0, 0, 1, -1, 0, 0, 0, 0, -1, 1, 0, 0]
      e183: [0, 0, 0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 1, -1]
      e184: [0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 1, -1, 2, -2]
      e185: [0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 1, -1, 2, -2]
      e186: [0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 1, -1, 2, -2]

  - id: lower-bound
    rule: lower-bound
    from: [action]
    group: Reflec
    loop: [e10, e5^-1]

  - id: not-reflective
    rule: not-reflective
    from: [lower-bound]

  - id: not-reflective.given
    rule: transport
    from: [frame, not-reflective]

  - id: lower-bound.given
    rule: transport
    from: [frame, lower-bound]

  - id: aut-cusp-count.given
    rule: transport
    from: [frame, aut-cusp-count]

conclusions: [not-reflective.given, lower-bound.given, aut-cusp-count.given]
