version: 1
about: In BER, the OCTET STRING of Annex A may come in chunks.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-components }
    certificates: !raw >-
      a282018404283082017a30820121a0030201020208572eb873e30e7fda300a06082a8648ce3d04030230213110300482
      01560e060355040a0c074578616d706c65310d300b06035504030c04526f6f743020170d323630313031303030303030
      5a180f32303939303130313030303030305a30233110300e060355040a0c074578616d706c65310f300d06035504030c
      06536f757263653059301306072a8648ce3d020106082a8648ce3d03010703420004064d4b0d8c3de59e86987cdefc0f
      e29a421e1e5f22b3b0d6d02547c2cff47a41be87b464f49c07c38eafd9631f1a2babf27b04db5d39e0e6d2927ab4042c
      0fb3a33f303d301d0603551d0e04160414642d2768db1dc504b234e15cad5a0edec6401464300c0603551d130101ff04
      023000300e0603551d0f0101ff040403020780300a06082a8648ce3d0403020347003044022022ea49fb1a3cb283a741
      fb07c44998e220260e679b1128144f763b717cad45cb02201dd5382cd19b3dffb40cfd339e65ae2b46fcd494470ab7dc
      6905183036334ca7
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: 642d2768db1dc504b234e15cad5a0edec6401464 }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
        signatureInformation:
          key: ../context/source.pem
          toBeSigned: { signcryptedPartsManifest: { name: xpath, parts: [/order/card] } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: incomplete
