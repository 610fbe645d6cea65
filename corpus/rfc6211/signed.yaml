version: 1
about: The attribute repeats the signer's algorithms; NULL and absent parameters are the same.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          cms-algorithm-protection:
            digestAlgorithm: { algorithm: sha256, parameters: null }
            signatureAlgorithm: { algorithm: ecdsa-sha256, parameters: null }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
