version: 1
about: A signer that lacks its algorithm is malformed, and is not compared.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    signerInfos:
      - version: 3
        sid: { subjectKeyIdentifier: 0d01 }
        digestAlgorithm: sha256
        signedAttrs:
          content-type: symmetric-key-package
          message-digest: "00"
          key-province: 2.999.1
          cms-algorithm-protection: { digestAlgorithm: sha384, signatureAlgorithm: ecdsa-sha256 }
        signatureAlgorithm: !raw ""
        signature: a1a2
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignerInfo
  findings:
    - encoding.malformed at signed-data/signer[0]
