version: 1
about: The key package's own attributes may not leave out what a signer gives.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-algorithm: { keyAlg: aes256-gcm, checkWordAlg: 2.999.10, crcAlg: 2.999.11 }
    content:
      symmetric-key-package:
        sKeyPkgAttrs:
          key-algorithm: { keyAlg: aes256-gcm }
        sKeys:
          - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.key-algorithm.consistent at signed-data/symmetric-key-package/key-algorithm
