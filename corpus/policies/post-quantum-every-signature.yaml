version: 1
about: The policy takes each parameter set. These signers have no certificates, and their signatures are fillers.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers:
          - { key: ../context/source-ml-dsa.pem, signedAttrs: { key-province: 2.999.1 } }
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: ml-dsa-65
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: ml-dsa-87
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-sha2-128s
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-sha2-128f
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-sha2-192s
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-sha2-192f
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-sha2-256s
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-sha2-256f
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-shake-128s
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-shake-128f
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-shake-192s
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-shake-192f
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-shake-256s
            signature: a1a2
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1 }
            carry: false
            digestAlgorithm: sha512
            signatureAlgorithm: slh-dsa-shake-256f
            signature: a1a2
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/post-quantum.yaml }
expect:
  verdict: rejected
  error: missingCertificate
  findings:
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[0]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[1]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[2]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[3]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[4]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[5]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[6]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[7]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[8]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[9]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[10]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[11]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[12]
    - rfc5652.signature.certificate at enveloped-data/signed-data/signer[13]
