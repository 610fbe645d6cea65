version: 1
about: So may the CRLs, and they revoke.
package:
  signcrypted-data:
    version: 1
    contentInformation: { mode: signcrypted-content }
    crls: !raw >-
      a381e0240b04093081d6307d020101300481d00a06082a8648ce3d04030230213110300e060355040a0c074578616d70
      6c65310d300b06035504030c04526f6f74170d3236303130313030303030305a180f3230393930313031303030303030
      5a30293027020877d476b9475484e9170d3236303330313030303030305a300c300a0603551d1504030a0101300a0608
      2a8648ce3d0403020349003046022100dd1badaa79ef1552e83e26531ea0923cb3c3e5f1ac384c935647707380fddb7b
      0221009d5793aa2d500f856cee86aaf1108706012ca5493566a19addd5d486384058d0
    signcrypters:
      - version: 1
        sids:
          sender: { subjectKeyIdentifier: c7102a5378190ad8b565ceb02c73e62cd313459b }
          recipient: { subjectKeyIdentifier: 3569e55ac2095828f27ff76e4671e06697221ece }
        signcryptedDataAlgorithm: 1.0.29150.0.1
        signcryptionValue: a1a2a3a4
options:
  trust: ../context/root.cer
  cert: ../context/revoked.pem
expect:
  verdict: rejected
  error: revokedCertificate
  findings:
    - x894.sender.not-revoked at signcrypted-data/recipient[0]
