version: 1
about: The signer signed for another signature algorithm.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          cms-algorithm-protection: { digestAlgorithm: sha256, signatureAlgorithm: rsa-sha256 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: signatureFailure
  findings:
    - rfc6211.signer at signed-data/signer[0]/cms-algorithm-protection
