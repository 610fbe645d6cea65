version: 1
about: "A valid signature: rsa-pss-long-salt."
package:
  signed-data:
    signers:
      - key: ../context/source-rsa.pem
        signedAttrs: { key-province: 2.999.1 }
        signatureAlgorithm:
          algorithm: rsa-pss
          parameters:
            hashAlgorithm: sha256
            maskGenAlgorithm: { algorithm: mgf1, parameters: sha256 }
            saltLength: 100
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
