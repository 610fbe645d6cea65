version: 1
about: The parameters of RSASSA-PSS are the same in both places.
package:
  signed-data:
    signers:
      - key: ../context/source-rsa.pem
        signedAttrs:
          key-province: 2.999.1
          cms-algorithm-protection:
            digestAlgorithm: sha256
            signatureAlgorithm:
              algorithm: rsa-pss
              parameters:
                hashAlgorithm: sha256
                maskGenAlgorithm: { algorithm: mgf1, parameters: sha256 }
                saltLength: 32
        signatureAlgorithm:
          algorithm: rsa-pss
          parameters:
            hashAlgorithm: sha256
            maskGenAlgorithm: { algorithm: mgf1, parameters: sha256 }
            saltLength: 32
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
