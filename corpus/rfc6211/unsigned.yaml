version: 1
about: An unsigned attribute is misplaced, and is not compared.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs: { cms-algorithm-protection: { digestAlgorithm: sha384, signatureAlgorithm: ecdsa-sha384 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc6211.placement at signed-data/signer[0]/cms-algorithm-protection
