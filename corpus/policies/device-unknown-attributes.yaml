version: 1
about: One unknown attribute is signed and one is on the package. The unsigned one applies to nothing.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          2.999.20.1: !raw "0500"
        unsignedAttrs: { 2.999.20.2: !raw "0500" }
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { 2.999.20.3: !raw "0500" }
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/device.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - device.attribute.known at signed-data/signer[0]/2.999.20.1
    - device.attribute.known at signed-data/symmetric-key-package/2.999.20.3
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.20.1
    - notice: rfc5652.attribute.unknown at signed-data/signer[0]/2.999.20.2
    - notice: rfc5652.attribute.unknown at signed-data/symmetric-key-package/2.999.20.3
