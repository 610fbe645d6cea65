version: 1
about: A relay may not be the innermost signer.
package:
  signed-data:
    signers: [{ key: ../context/relay.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - rfc6010.can-source at signed-data/symmetric-key-package
