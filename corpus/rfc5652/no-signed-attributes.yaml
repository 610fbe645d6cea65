version: 1
about: Anything but data needs signed attributes.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: !omit "" }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc5652.signer.attributes at signed-data/signer[0]
