version: 1
about: The attribute has other parameters.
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
                saltLength: 20
        signatureAlgorithm: rsa-pss
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: signatureFailure
  findings:
    - rfc6211.signer at signed-data/signer[0]/cms-algorithm-protection
