version: 1
about: The hash is not supported.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        digestAlgorithm: md5
        signatureAlgorithm: ec
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badDigestAlgorithm
  findings:
    - rfc5652.signature.digest-algorithm at signed-data/signer[0]
