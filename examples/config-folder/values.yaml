name: Ada's "Shop"
port: 8080
