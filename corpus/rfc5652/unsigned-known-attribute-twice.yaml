version: 1
about: Of the known attributes, only a countersignature may repeat among the unsigned ones.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs: [{ content-hints: { contentType: data } }, { content-hints: { contentType: signed-data } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.once at signed-data/signer[0]/content-hints
