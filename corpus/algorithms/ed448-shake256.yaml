version: 1
about: With signed attributes, plain shake256 is the wrong name for the hash.
package:
  signed-data:
    signers: [{ key: ../context/pki/ed448.pem, digestAlgorithm: shake256, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  trust: [../context/pki/root.cer]
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.signature.ed448-hash-identifier at signed-data/signer[0]
    - notice: rfc5280.crl.absent at signed-data/signer[0]
