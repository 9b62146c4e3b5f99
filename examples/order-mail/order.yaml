customer: { name: Ada }
lines:
  - { title: Type & Paper, quantity: 1, price: 24.50 }
  - { title: The Hand Press, quantity: 2, price: 18 }
total: 60.50
paid: false
