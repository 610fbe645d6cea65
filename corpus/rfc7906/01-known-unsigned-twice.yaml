version: 1
about: A known attribute that repeats is reported once, by RFC 5652.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs: [{ key-use: kek }, { key-use: kek }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.once at signed-data/signer[0]/key-use
    - rfc7906.key-use.placement at signed-data/signer[0]/key-use
    - rfc7906.key-use.placement at signed-data/signer[0]/key-use
