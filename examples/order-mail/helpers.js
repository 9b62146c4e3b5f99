const euros = new Intl.NumberFormat('en-IE', { style: 'currency', currency: 'EUR' });

export const money = (amount) => euros.format(amount);

export const shade = (index) => (index % 2 === 0 ? 'light' : 'dark');
