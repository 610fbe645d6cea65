version: 1
about: A countersignature has no content type.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        countersigners: [{ key: ../context/second-source.pem, signedAttrs: { content-type: data } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badUnsignedAttrs
  findings:
    - rfc5652.countersignature.no-content-type at signed-data/signer[0]/countersigner[0]
