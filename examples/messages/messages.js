import { createEngine } from 'flong';

const messages = {
  welcome: 'Welcome, %{name | trim}!',
  inbox: 'You have %{mail | count} new message%{mail | count | s}.',
  invoice: 'Please pay %{total | money EUR} at https://shop.example/pay?ref=%{reference | u}',
};

const engine = createEngine({
  dialect: 'luigi',
  filters: {
    money: (amount, [currency]) => amount.toLocaleString('en', { style: 'currency', currency }),
  },
});

const user = { name: ' Ada ', mail: ['Hello', 'Again'], total: 1234.5, reference: 'order 7/12' };

for (const message of Object.values(messages)) console.log(engine.render(message, user));
