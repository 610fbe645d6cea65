# A receiver that opts in to the leniency of RFC 7906 §17.1.
version: 1
trust: [root.cer]
crls: [crls.pem]
other-policies-up-to: restricted
