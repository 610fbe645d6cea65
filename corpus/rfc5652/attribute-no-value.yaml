version: 1
about: Even an attribute that may have several values needs one.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs: { countersignature: !values [] }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc5652.attribute.values at signed-data/signer[0]/countersignature
