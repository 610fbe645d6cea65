version: 1
pack: rfc7906
attributes:
  key-use: { oid: 2.16.840.1.101.2.1.13.14, type: KeyUse, cite: RFC 7906 §12 }

types:
  KeyUse:
    extensible: true
    enumerated:
      { n-a: 0, ffk: 1, kek: 2, kpk: 3, msk: 4, qkek: 5, tek: 6, tsk: 7, trkek: 8, nfk: 9, effk: 10, ebfk: 11,
        aek: 12, wod: 13, kesk: 246, eik: 247, ask: 248, kmk: 249, rsk: 250, csk: 251, sak: 252, rgk: 253,
        cek: 254, exk: 255 }

rules:
  - id: rfc7906.key-use.placement
    cite: RFC 7906 §12
    attribute: key-use
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-use.consistent
    cite: RFC 7906 §12
    attribute: key-use
    same-in-scope: always
