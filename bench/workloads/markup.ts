import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

const head = `<!doctype html>
<html lang="fr">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="/assets/styles/catalogue.css">
  </head>
  <body class="page page--catalogue">
    <main class="catalogue catalogue--grid" aria-label="Nouveautés — été">`;

const opening = `
      <article class="card card--product card--elevated">
        <header class="card__header">
          <h2 class="card__title heading heading--small">
            <a class="link link--quiet" href="/produits/`;

const middle = `</a>
          </h2>
        </header>
        <div class="card__body stack stack--tight">
          <p class="card__note text text--muted">Livré sous 48 h — retours gratuits ✓</p>
          <p class="card__price price"><span class="price__amount">`;

const closing = ` €</span></p>
          <button class="button button--primary button--wide" type="submit">
            Ajouter à la sélection
          </button>
        </div>
      </article>`;

const foot = '\n    </main>\n  </body>\n</html>\n';

export default workload({
  dialects: ['lina', 'handlebars', 'mustache'],
  escapes: true,
  data: dataSets(({ below, list, prose }) => ({
    products: list(24, () => ({ id: below(9000), title: `Crème ${prose(2)}`, price: below(300) })),
  })),
  template: ({ html, each }) =>
    head +
    each(
      'data.products',
      'it',
      `${opening}${html('it.id')}">${html('it.title')}${middle}${html('it.price')}${closing}`,
    ) +
    foot,
  byPiece({ products }) {
    let out = head;
    for (let i = 0; i < products.length; i++) {
      out += opening;
      out += products[i].id;
      out += '">';
      out += escape(products[i].title);
      out += middle;
      out += products[i].price;
      out += closing;
    }
    return out + foot;
  },
  byRun({ products }) {
    let out = head;
    for (let i = 0; i < products.length; i++) {
      const { id, title, price } = products[i];
      out += opening + id + '">' + escape(title) + middle + price + closing;
    }
    return out + foot;
  },
});
