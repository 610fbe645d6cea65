version: 1
about: RSASSA-PSS writes its default salt length and trailer out, which is no fault.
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
            saltLength: 20
            trailerField: 1
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
