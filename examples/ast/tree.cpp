#include "tree.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <ostream>
#include <utility>

namespace toy {
namespace {

int height_above(std::initializer_list<const Node*> children) {
  int tallest = 0;
  for (const Node* child : children) {
    if (child != nullptr) tallest = std::max(tallest, child->height());
  }
  return tallest + 1;
}

int height_above(const std::vector<StatementPtr>& children) {
  int tallest = 0;
  for (const StatementPtr& child : children) tallest = std::max(tallest, child->height());
  return tallest + 1;
}

const char* spelling(Operator operation) {
  static constexpr std::array spellings{"+", "-", "*", "/", "%", "<", ">", "==", "!="};
  return spellings.at(static_cast<std::size_t>(operation));
}

double truth(bool condition) { return condition ? 1 : 0; }

}  // namespace

Error::Error(Place place, const std::string& message)
    : std::runtime_error(std::to_string(place.line) + ":" + std::to_string(place.column) +
                         ": error: " + message) {}

std::ostream& operator<<(std::ostream& out, const Node& node) {
  node.print(out);
  return out;
}

Number::Number(double value) : Expression(1), value_(value) {}

void Number::print(std::ostream& out) const { out << value_; }

double Number::evaluate(const Variables& /*variables*/) const { return value_; }

Variable::Variable(Place place, std::string name)
    : Expression(1), place_(place), name_(std::move(name)) {}

void Variable::print(std::ostream& out) const { out << name_; }

double Variable::evaluate(const Variables& variables) const {
  const auto found = variables.find(name_);
  if (found == variables.end()) throw Error(place_, name_ + " has no value");
  return found->second;
}

Negation::Negation(ExpressionPtr operand)
    : Expression(height_above({operand.get()})), operand_(std::move(operand)) {}

void Negation::print(std::ostream& out) const { out << "(- " << *operand_ << ')'; }

double Negation::evaluate(const Variables& variables) const {
  return -operand_->evaluate(variables);
}

Binary::Binary(Place place, Operator operation, ExpressionPtr left, ExpressionPtr right)
    : Expression(height_above({left.get(), right.get()})),
      place_(place),
      operation_(operation),
      left_(std::move(left)),
      right_(std::move(right)) {}

void Binary::print(std::ostream& out) const {
  out << '(' << spelling(operation_) << ' ' << *left_ << ' ' << *right_ << ')';
}

double Binary::evaluate(const Variables& variables) const {
  const double left = left_->evaluate(variables);
  const double right = right_->evaluate(variables);
  if (right == 0 && (operation_ == Operator::divide || operation_ == Operator::modulo)) {
    throw Error(place_, "division by zero");
  }
  switch (operation_) {
    case Operator::plus: return left + right;
    case Operator::minus: return left - right;
    case Operator::times: return left * right;
    case Operator::divide: return left / right;
    case Operator::modulo: return std::fmod(left, right);
    case Operator::less: return truth(left < right);
    case Operator::greater: return truth(left > right);
    case Operator::equal: return truth(left == right);
    case Operator::unequal: return truth(left != right);
  }
  throw Error(place_, "unknown operator");
}

Assignment::Assignment(std::string name, ExpressionPtr value)
    : Statement(height_above({value.get()})), name_(std::move(name)), value_(std::move(value)) {}

void Assignment::print(std::ostream& out) const { out << "(= " << name_ << ' ' << *value_ << ')'; }

void Assignment::run(Variables& variables, std::ostream& /*out*/) const {
  variables.insert_or_assign(name_, value_->evaluate(variables));
}

Print::Print(ExpressionPtr value)
    : Statement(height_above({value.get()})), value_(std::move(value)) {}

void Print::print(std::ostream& out) const { out << "(print " << *value_ << ')'; }

void Print::run(Variables& variables, std::ostream& out) const {
  out << value_->evaluate(variables) << '\n';
}

If::If(ExpressionPtr condition, StatementPtr then, StatementPtr otherwise)
    : Statement(height_above({condition.get(), then.get(), otherwise.get()})),
      condition_(std::move(condition)),
      then_(std::move(then)),
      otherwise_(std::move(otherwise)) {}

void If::print(std::ostream& out) const {
  out << "(if " << *condition_ << ' ' << *then_;
  if (otherwise_) out << ' ' << *otherwise_;
  out << ')';
}

void If::run(Variables& variables, std::ostream& out) const {
  if (condition_->evaluate(variables) != 0) {
    then_->run(variables, out);
  } else if (otherwise_) {
    otherwise_->run(variables, out);
  }
}

While::While(ExpressionPtr condition, StatementPtr body)
    : Statement(height_above({condition.get(), body.get()})),
      condition_(std::move(condition)),
      body_(std::move(body)) {}

void While::print(std::ostream& out) const {
  out << "(while " << *condition_ << ' ' << *body_ << ')';
}

void While::run(Variables& variables, std::ostream& out) const {
  while (condition_->evaluate(variables) != 0) body_->run(variables, out);
}

Block::Block(std::vector<StatementPtr> statements)
    : Statement(height_above(statements)), statements_(std::move(statements)) {}

void Block::print(std::ostream& out) const {
  out << "(block";
  for (const StatementPtr& statement : statements_) out << ' ' << *statement;
  out << ')';
}

void Block::run(Variables& variables, std::ostream& out) const {
  for (const StatementPtr& statement : statements_) statement->run(variables, out);
}

}  // namespace toy
